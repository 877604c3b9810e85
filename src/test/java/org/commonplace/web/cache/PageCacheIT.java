package org.commonplace.web.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class PageCacheIT extends SiteTest {
    @Test
    void aHitIsTheSameAnswerWithAnEtagAndCompression() throws IOException {
        String url = site.newMember().publishPost(Map.of()).string("url");
        TestResponse first = site.anonymous().get(url);

        TestResponse hit = QueryCounts.awaitCacheHit(site.anonymous(), url);
        TestResponse packed =
                site.anonymous().with("Accept-Encoding", "gzip, br").get(url);

        assertThat(hit.body()).isEqualTo(first.body());
        for (String header : List.of("Content-Type", "Cache-Control", "Content-Security-Policy")) {
            assertThat(hit.httpResponse().headers().allValues(header))
                    .hasSize(1)
                    .isEqualTo(first.httpResponse().headers().allValues(header));
        }
        assertThat(String.join(",", hit.httpResponse().headers().allValues("Vary")))
                .contains("Cookie", "Accept-Encoding");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.bytes())).readAllBytes())
                .isEqualTo(first.bytes());
        assertThat(site.anonymous()
                        .with("If-None-Match", hit.header("ETag"))
                        .get(url)
                        .expect(304)
                        .bytes())
                .isEmpty();
    }

    @Test
    void whatIsEditedHiddenOrDeletedIsGoneWhenTheRequestAnswers() {
        TestMember author = site.newMember();
        List<Consumer<TestResponse>> changes = List.of(
                post -> author.api()
                        .put(post.header("Location"), Map.of("title", "Edited"))
                        .expect(200),
                post -> author.api()
                        .put(post.header("Location"), Map.of("visibility", "members"))
                        .expect(200),
                post -> author.api()
                        .put(post.header("Location"), Map.of("status", "draft"))
                        .expect(200),
                post -> author.api().delete(post.header("Location")).expect(204),
                post -> site.admin()
                        .api()
                        .delete("/api/v2/admin/users/" + author.username())
                        .expect(204));
        for (Consumer<TestResponse> change : changes) {
            TestResponse post = author.publishPost(Map.of("tags", List.of("cached")));
            List<String> pages = List.of(
                    "/",
                    "/blog/",
                    "/blog/post/" + post.id(),
                    "/feed.atom",
                    "/tags/cached",
                    "/timeline/",
                    "/users/" + author.username());
            pages.forEach(page -> assertThat(
                            QueryCounts.awaitCacheHit(site.anonymous(), page).body())
                    .contains(post.string("title")));

            change.accept(post);

            pages.forEach(page ->
                    assertThat(site.anonymous().get(page).body()).as(page).doesNotContain(post.string("title")));
        }
    }

    @Test
    void aReaderWhoRacesAWriterLeavesNothingStaleBehind() {
        TestMember author = site.newMember();
        TestResponse post = author.publishPost(Map.of());
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<?> readers = CompletableFuture.runAsync(() -> Concurrently.run(3, reader -> {
            for (int i = 0; i < 20_000 && !over.get(); i++) {
                site.anonymous().get(post.string("url"));
            }
            return reader;
        }));
        try {
            for (int round = 0; round < 30; round++) {
                author.api()
                        .put(post.header("Location"), Map.of("visibility", round % 2 == 0 ? "private" : "public"))
                        .expect(200);
                site.anonymous().get(post.string("url")).expect(round % 2 == 0 ? 404 : 200);
            }
        } finally {
            over.set(true);
            readers.join();
        }
    }

    @Test
    void theClockAlonePublishesAndExpires() {
        TestMember author = site.newMember();
        String profile = "/users/" + author.username();
        Instant moment = Instant.now().plusSeconds(4);
        author.api()
                .post(
                        "/api/v2/snippets",
                        Map.of(
                                "title",
                                "Going",
                                "files",
                                List.of(Map.of("content", "x")),
                                "expires_at",
                                moment.toString()))
                .expect(201);
        author.publishPost(
                Map.of("title", "Coming", "publish_at", moment.plusSeconds(1).toString()));
        QueryCounts.awaitCacheHit(site.anonymous(), profile);

        Await.until("the one has expired", () -> Instant.now().isAfter(moment));
        assertThat(site.anonymous().get(profile).selectText(".card")).doesNotContain("Going");
        Await.until("the other is due", () -> Instant.now().isAfter(moment.plusSeconds(1)));
        assertThat(site.anonymous().get(profile).selectText(".card")).contains("Coming");
    }

    @Test
    void commentsLikesAndNamesShowAtOnce() {
        TestMember author = site.newMember();
        TestResponse post = author.publishPost(Map.of());
        Map.<String, Runnable>of(
                        "A remark", () -> author.comment(post, "A remark"),
                        "1 like",
                                () -> author.api()
                                        .send("PUT", "/api/v2/entries/" + post.id() + "/like")
                                        .expect(204),
                        "A new name",
                                () -> author.api()
                                        .put("/api/v2/me", Map.of("display_name", "A new name"))
                                        .expect(200))
                .forEach((shown, change) -> {
                    assertThat(QueryCounts.awaitCacheHit(site.anonymous(), post.string("url"))
                                    .selectText("main"))
                            .doesNotContain(shown);
                    change.run();
                    assertThat(site.anonymous().get(post.string("url")).selectText("main"))
                            .contains(shown);
                });
    }

    @Test
    void aLikeOrASignOutLeavesOtherPagesAndSessionsCached() {
        TestMember member = site.newMember();
        TestMember other = site.newMember();
        String page = member.publishPost(Map.of()).string("url");
        String like = "/api/v2/entries/" + member.publishPost(Map.of()).id() + "/like";

        // Pages expire once a minute, which can spoil a round.
        assertThat(Stream.of("PUT", "DELETE", "PUT").map(method -> {
                    TestResponse leaving = other.newBrowser().get("/auth/logout");
                    QueryCounts.awaitCacheHit(site.anonymous(), page);
                    QueryCounts.awaitCacheHit(member.api(), "/api/v2/me");
                    other.api().send(method, like).expect(204);
                    leaving.submit(Map.of()).expect(303);
                    return QueryCounts.queries(site.anonymous().get(page))
                            + QueryCounts.queries(member.api().get("/api/v2/me"));
                }))
                .contains(0);
    }

    @Test
    void nobodyGetsAPageThatWasMadeForAnother() {
        TestMember author = site.newMember();
        TestResponse hidden = author.publishPost(Map.of("visibility", "private"));
        TestResponse unlisted = author.publishPost(Map.of("visibility", "unlisted"));
        QueryCounts.awaitCacheHit(site.anonymous(), unlisted.string("url"));
        QueryCounts.awaitCacheHit(site.anonymous(), "/blog/");

        assertThat(author.browser().get("/blog/").body()).contains(hidden.string("title"));

        assertThat(site.anonymous().get("/blog/").body()).doesNotContain(hidden.string("title"));
        site.anonymous().get(unlisted.string("url").replaceFirst("\\?.*", "")).expect(404);
        assertThat(site.withPublicUrl("http://example.org")
                        .anonymous()
                        .get("/feed.atom")
                        .body())
                .contains("http://example.org/");
        assertThat(site.anonymous().get("/feed.atom").body()).doesNotContain("http://example.org/feed");
        assertThat(author.browser()
                        .get("/auth/logout")
                        .submit(Map.of())
                        .followRedirect()
                        .selectText(".notice"))
                .isNotEmpty();
        assertThat(site.anonymous().get("/").selectText(".notice")).isEmpty();
    }

    @Test
    void aPageTooLargeToKeepArrivesWhole() {
        String url = site.newMember()
                .publishPost(Map.of("content", "é ".repeat(450_000) + "end"))
                .string("url");

        assertThat(site.anonymous().get(url).expect(200).body()).contains("é end", "</html>");
        assertThat(QueryCounts.queries(site.anonymous().get(url))).isPositive();
    }

    @Test
    void aTotalFollowsAcceptanceAndBlocks() {
        TestMember author = site.newMember();
        TestMember reader = site.newMember().follow(author);
        author.publishPost(Map.of("visibility", "followers"));
        author.publishPost(Map.of());
        IntSupplier total = () -> reader.api().get("/api/v2/posts").json().getInt("total");
        int before = total.getAsInt();

        author.acceptFollower(reader);
        assertThat(total.getAsInt()).isEqualTo(before + 1);
        author.api().delete("/api/v2/me/followers/" + reader.username()).expect(204);
        assertThat(total.getAsInt()).isEqualTo(before);
        reader.api()
                .send("PUT", "/api/v2/users/" + author.username() + "/block")
                .expect(204);
        assertThat(total.getAsInt()).isEqualTo(before - 1);
    }
}
