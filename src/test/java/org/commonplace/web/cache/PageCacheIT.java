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
import java.util.zip.GZIPInputStream;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Await;
import org.commonplace.testing.Caching;
import org.commonplace.testing.Member;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.Together;
import org.junit.jupiter.api.Test;

class PageCacheIT extends SiteTest {
    @Test
    void aHitIsTheSameAnswerWithAnEtagAndCompression() throws IOException {
        String url = site.member().publish(Map.of()).text("url");
        Answer first = site.stranger().get(url);

        Answer hit = Caching.awaitHit(site.stranger(), url);
        Answer packed = site.stranger().with("Accept-Encoding", "gzip, br").get(url);

        assertThat(hit.body()).isEqualTo(first.body());
        for (String header : List.of("Content-Type", "Cache-Control", "Content-Security-Policy")) {
            assertThat(hit.response().headers().allValues(header))
                    .hasSize(1)
                    .isEqualTo(first.response().headers().allValues(header));
        }
        assertThat(String.join(",", hit.response().headers().allValues("Vary"))).contains("Cookie", "Accept-Encoding");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.bytes())).readAllBytes())
                .isEqualTo(first.bytes());
        assertThat(site.stranger()
                        .with("If-None-Match", hit.header("ETag"))
                        .get(url)
                        .expect(304)
                        .bytes())
                .isEmpty();
    }

    @Test
    void whatIsEditedHiddenOrDeletedIsGoneWhenTheRequestAnswers() {
        Member author = site.member();
        List<Consumer<Answer>> changes = List.of(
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
        for (Consumer<Answer> change : changes) {
            Answer post = author.publish(Map.of("tags", List.of("cached")));
            List<String> pages = List.of(
                    "/",
                    "/blog/",
                    "/blog/post/" + post.id(),
                    "/feed.atom",
                    "/tags/cached",
                    "/timeline/",
                    "/users/" + author.username());
            pages.forEach(page ->
                    assertThat(Caching.awaitHit(site.stranger(), page).body()).contains(post.text("title")));

            change.accept(post);

            pages.forEach(page ->
                    assertThat(site.stranger().get(page).body()).as(page).doesNotContain(post.text("title")));
        }
    }

    @Test
    void aReaderWhoRacesAWriterLeavesNothingStaleBehind() {
        Member author = site.member();
        Answer post = author.publish(Map.of());
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<?> readers = CompletableFuture.runAsync(() -> Together.run(3, reader -> {
            for (int i = 0; i < 20_000 && !over.get(); i++) {
                site.stranger().get(post.text("url"));
            }
            return reader;
        }));
        try {
            for (int round = 0; round < 30; round++) {
                author.api()
                        .put(post.header("Location"), Map.of("visibility", round % 2 == 0 ? "private" : "public"))
                        .expect(200);
                site.stranger().get(post.text("url")).expect(round % 2 == 0 ? 404 : 200);
            }
        } finally {
            over.set(true);
            readers.join();
        }
    }

    @Test
    void theClockAlonePublishesAndExpires() {
        Member author = site.member();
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
        author.publish(
                Map.of("title", "Coming", "publish_at", moment.plusSeconds(1).toString()));
        Caching.awaitHit(site.stranger(), profile);

        Await.until("the one has expired", () -> Instant.now().isAfter(moment));
        assertThat(site.stranger().get(profile).select(".card")).doesNotContain("Going");
        Await.until("the other is due", () -> Instant.now().isAfter(moment.plusSeconds(1)));
        assertThat(site.stranger().get(profile).select(".card")).contains("Coming");
    }

    @Test
    void commentsLikesAndNamesShowAtOnce() {
        Member author = site.member();
        Answer post = author.publish(Map.of());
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
                    assertThat(Caching.awaitHit(site.stranger(), post.text("url"))
                                    .select("main"))
                            .doesNotContain(shown);
                    change.run();
                    assertThat(site.stranger().get(post.text("url")).select("main"))
                            .contains(shown);
                });
    }

    @Test
    void nobodyGetsAPageThatWasMadeForAnother() {
        Member author = site.member();
        Answer hidden = author.publish(Map.of("visibility", "private"));
        Answer unlisted = author.publish(Map.of("visibility", "unlisted"));
        Caching.awaitHit(site.stranger(), unlisted.text("url"));
        Caching.awaitHit(site.stranger(), "/blog/");

        assertThat(author.browser().get("/blog/").body()).contains(hidden.text("title"));

        assertThat(site.stranger().get("/blog/").body()).doesNotContain(hidden.text("title"));
        site.stranger().get(unlisted.text("url").replaceFirst("\\?.*", "")).expect(404);
        assertThat(site.at("http://example.org").stranger().get("/feed.atom").body())
                .contains("http://example.org/");
        assertThat(site.stranger().get("/feed.atom").body()).doesNotContain("http://example.org/feed");
        assertThat(author.browser()
                        .get("/auth/logout")
                        .submit(Map.of())
                        .follow()
                        .select(".notice"))
                .isNotEmpty();
        assertThat(site.stranger().get("/").select(".notice")).isEmpty();
    }

    @Test
    void aPageTooLargeToKeepArrivesWhole() {
        String url = site.member()
                .publish(Map.of("content", "é ".repeat(450_000) + "end"))
                .text("url");

        assertThat(site.stranger().get(url).expect(200).body()).contains("é end", "</html>");
        assertThat(Caching.queries(site.stranger().get(url))).isPositive();
    }

    @Test
    void aTotalFollowsAcceptanceAndBlocks() {
        Member author = site.member();
        Member reader = site.member().follow(author);
        author.publish(Map.of("visibility", "followers"));
        author.publish(Map.of());
        IntSupplier total = () -> reader.api().get("/api/v2/posts").json().getInt("total");
        int before = total.getAsInt();

        author.accept(reader);
        assertThat(total.getAsInt()).isEqualTo(before + 1);
        author.api().delete("/api/v2/me/followers/" + reader.username()).expect(204);
        assertThat(total.getAsInt()).isEqualTo(before);
        reader.api()
                .send("PUT", "/api/v2/users/" + author.username() + "/block")
                .expect(204);
        assertThat(total.getAsInt()).isEqualTo(before - 1);
    }
}
