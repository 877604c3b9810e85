package org.commonplace.core.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warms the caches on a member's path, changes something, and expects the next request to show it. */
class MemberCacheIT extends SiteTest {
    private TestMember author;
    private TestMember reader;

    @BeforeEach
    void join() {
        author = site.newMember();
        reader = site.newMember();
    }

    @Test
    void aWarmThumbnailTakesNoQueryAndHasTheHeadersOfTheFirstAnswer() {
        String thumbnail = thumbnailOf(photo(Map.of("visibility", "members")));
        TestResponse first = reader.browser().get(thumbnail).expect(200);
        assertThat(QueryCounts.queries(first)).isPositive();

        TestResponse warm = QueryCounts.awaitCacheHit(reader.browser(), thumbnail);

        assertThat(warm.bytes()).isEqualTo(first.bytes());
        assertThat(headersOf(warm)).isEqualTo(headersOf(first));
        assertThat(reader.browser()
                        .with("If-None-Match", first.header("ETag"))
                        .get(thumbnail)
                        .expect(304)
                        .header("Cache-Control"))
                .isEqualTo("private, no-cache");
        assertThat(reader.browser()
                        .with("Range", "bytes=0-9")
                        .get(thumbnail)
                        .expect(206)
                        .bytes())
                .hasSize(10);
        site.anonymous().get(thumbnail).expect(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"audience", "bin", "group", "block", "sign-out", "disabled"})
    void aWarmThumbnailAndListAreRefusedOnceTheChangeHasAnswered(String change) {
        TestResponse group = author.makeGroup("Sample", reader);
        TestResponse photo = photo(Map.of("visibility", "groups", "group_ids", String.valueOf(group.id())));
        String tag =
                QueryCounts.awaitCacheHit(reader.browser(), thumbnailOf(photo)).header("ETag");
        Stream.of(1, 2)
                .forEach(turn -> assertThat(reader.browser().get("/").html().select("#entry-" + photo.id()))
                        .hasSize(1));
        site.newMember().browser().get(thumbnailOf(photo)).expect(404);

        TestResponse answer = switch (change) {
            case "audience" -> author.api().put(photo.header("Location"), Map.of("visibility", "private"));
            case "bin" -> author.api().delete(photo.header("Location"));
            case "group" -> author.api().delete(group.header("Location") + "/members/" + reader.username());
            case "block" -> author.api().send("PUT", "/api/v2/users/" + reader.username() + "/block");
            case "sign-out" -> reader.api().delete("/api/v2/me/other-sessions");
            default -> site.admin().api().put("/api/v2/admin/users/" + reader.username(), Map.of("disabled", true));
        };

        assertThat(answer.status()).isIn(200, 204);
        assertThat(reader.browser().get(thumbnailOf(photo)).status()).isEqualTo(404);
        assertThat(reader.browser()
                        .with("If-None-Match", tag)
                        .get(thumbnailOf(photo))
                        .status())
                .isEqualTo(404);
        assertThat(reader.browser().get("/").body()).doesNotContain("\"entry-" + photo.id() + "\"");
    }

    @Test
    void aWarmListIsOneQueryAndShowsEachChangeAtOnce() {
        TestResponse post = author.publishPost(Map.of("visibility", "members"));
        Await.until("the list is warm", () -> QueryCounts.queries(reader.api().get("/api/v2/posts?per_page=1")) == 1);
        Supplier<String> card = () -> reader.browser().get("/").selectText("#entry-" + post.id());
        card.get();

        author.api().send("PUT", "/api/v2/entries/" + post.id() + "/like").expect(204);
        assertThat(card.get()).contains("1 like");
        assertThat(Stream.of(author, reader)
                        .map(member -> member.browser()
                                .get("/")
                                .html()
                                .expectFirst("#entry-" + post.id() + " .like button")
                                .attr("aria-pressed")))
                .containsExactly("true", "false");
        TestMember pest = site.newMember();
        pest.comment(post, "A remark");
        assertThat(card.get()).contains("1 comment");
        reader.api().send("PUT", "/api/v2/users/" + pest.username() + "/block").expect(204);
        assertThat(card.get()).doesNotContain("1 comment");
        author.api().put("/api/v2/me", Map.of("display_name", "Sample renamed")).expect(200);
        assertThat(card.get()).contains("Sample renamed");
        author.api()
                .put(post.header("Location"), Map.of("content", "Second text"))
                .expect(200);
        assertThat(reader.api().get("/api/v2/posts").fieldOfEach("posts", "content"))
                .contains("Second text");
    }

    @Test
    void aSharedCardHasEachReadersOwnFormAndAVisitorsHasNone() {
        String card = "#entry-" + author.publishPost(Map.of()).id();
        TestMember other = site.newMember();

        List<TestResponse> pages = Stream.of(reader, other)
                .map(member -> member.browser().get("/blog/"))
                .toList();
        TestResponse elsewhere = other.browser().get("/timeline/all");

        assertThat(site.anonymous().get("/blog/").html().expectFirst(card).select("form"))
                .isEmpty();
        pages.forEach(page -> page.submit(card + " form.like", Map.of()).expect(303));
        assertThat(author.browser().get("/blog/").selectText(card)).contains("2 likes");
        assertThat(elsewhere.submit(card + " form.like", Map.of()).expect(303).header("Location"))
                .contains("/timeline/all#");
    }

    @Test
    void aSharedCardNamesOnlyTheReadersOwnGroupsByTheirCurrentNames() {
        TestMember other = site.newMember();
        TestResponse first = author.makeGroup("First", reader);
        TestResponse second = author.makeGroup("Second", other);
        int id = author.publishPost(Map.of("visibility", "groups", "group_ids", List.of(first.id(), second.id())))
                .id();
        Function<TestMember, String> groups =
                member -> member.browser().get("/blog/").selectText("#entry-" + id + " .group-name");

        assertThat(Stream.of(author, reader, other).map(groups)).containsExactly("First Second", "First", "Second");
        author.api().put(first.header("Location"), Map.of("name", "Renamed")).expect(200);
        assertThat(groups.apply(reader)).isEqualTo("Renamed");
    }

    @Test
    void warmCommentsShowEachChangeAtOnce() {
        TestResponse post = author.publishPost(Map.of("visibility", "members"));
        TestMember commenter = site.newMember();
        Function<TestMember, String> comments =
                member -> member.browser().get(post.string("url")).selectText("#comments");
        comments.apply(reader);

        String comment = commenter.comment(post, "First wording").header("Location");
        assertThat(comments.apply(reader)).contains("First wording");
        commenter.api().put(comment, Map.of("content", "Second wording")).expect(200);
        assertThat(comments.apply(reader)).contains("Second wording");
        commenter
                .api()
                .put("/api/v2/me", Map.of("display_name", "Sample renamed"))
                .expect(200);
        assertThat(comments.apply(reader)).contains("Sample renamed");
        reader.api()
                .send("PUT", "/api/v2/users/" + commenter.username() + "/block")
                .expect(204);
        assertThat(comments.apply(author)).contains("Second wording");
        assertThat(comments.apply(reader)).doesNotContain("Second wording");
        commenter.api().delete(comment).expect(204);
        assertThat(comments.apply(author)).doesNotContain("Second wording");
    }

    @Test
    void aNewNotificationIsCountedAtOnce() {
        TestResponse post = author.publishPost(Map.of());
        Supplier<String> unread = () -> author.browser().get("/blog/").selectText(".alerts .count");
        assertThat(unread.get()).isEmpty();

        reader.comment(post, "A remark");

        assertThat(unread.get()).isEqualTo("1");
    }

    @Test
    void aTotalCountsNewAndBackdatedEntriesAndLosesOldOnes() {
        IntSupplier total = () -> reader.api().get("/api/v2/posts").json().getInt("total");
        int before = total.getAsInt();

        TestResponse old = author.publishPost(Map.of("visibility", "members", "publish_at", "2020-01-01T00:00:00Z"));
        assertThat(total.getAsInt()).isEqualTo(before + 1);
        author.publishPost(Map.of("visibility", "members"));
        author.publishPost(Map.of("visibility", "private"));
        assertThat(total.getAsInt()).isEqualTo(before + 2);
        author.api()
                .put(old.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        assertThat(total.getAsInt()).isEqualTo(before + 1);
    }

    @Test
    void aReaderWhoRacesAWriterNeverGetsTheTextOfAPrivateVersion() {
        TestResponse post = author.publishPost(Map.of("visibility", "members"));
        Stream.of(author, reader).forEach(TestMember::token);

        List<List<String>> seen = Concurrently.run(
                3,
                worker -> IntStream.range(0, 30)
                        .mapToObj(turn -> worker > 0
                                ? reader.api().get("/api/v2/posts").expect(200).body()
                                : author.api()
                                        .put(
                                                post.header("Location"),
                                                turn % 2 == 0
                                                        ? Map.of(
                                                                "visibility",
                                                                "private",
                                                                "title",
                                                                "Secret",
                                                                "content",
                                                                "Secret")
                                                        : Map.of(
                                                                "visibility",
                                                                "members",
                                                                "title",
                                                                "Shared",
                                                                "content",
                                                                "Shared"))
                                        .expect(200)
                                        .body())
                        .toList());

        assertThat(seen.subList(1, 3))
                .allSatisfy(bodies -> assertThat(bodies).noneMatch(body -> body.contains("\"Secret\"")));
    }

    private TestResponse photo(Map<String, String> fields) {
        return author.uploadPhoto(SampleImages.jpeg(40, 30), fields).expect(201);
    }

    private static String thumbnailOf(TestResponse photo) {
        return photo.json().getJsonObject("urls").getString("thumbnail");
    }

    private static Map<String, List<String>> headersOf(TestResponse response) {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(response.httpResponse().headers().map());
        Stream.of("Date", "Server-Timing").forEach(headers::remove);
        return headers;
    }
}
