package org.commonplace.blueprints.blog;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostsApiIT extends SiteTest {
    private TestMember author;

    @BeforeEach
    void signUp() {
        author = site.newMember();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v2/posts", "/api/posts"})
    void aPostIsCreatedReadChangedAndDeleted(String posts) {
        TestResponse created = author.api()
                .post(posts, Map.of("title", "Toast", "content", "*Hot*\r\n", "tags", List.of("Rye Bread")))
                .expect(201);
        String location = created.header("Location");

        assertThat(location).isEqualTo(site.base() + posts + "/" + created.id());
        assertThat(site.anonymous().get(location).body()).isEqualTo(created.body());
        assertThat(Stream.of("kind", "title", "author", "visibility", "status", "content", "content_html", "url")
                        .map(created::string))
                .containsExactly(
                        "post",
                        "Toast",
                        author.username(),
                        "public",
                        "published",
                        "*Hot*\r\n",
                        "<p><em>Hot</em></p>\n",
                        site.base() + "/blog/post/" + created.id() + "/toast");
        assertThat(Stream.of("created_at", "updated_at", "publish_at").map(created::string))
                .allMatch(time -> time.matches("\\d{4}-.*Z"));

        TestResponse changed =
                author.api().put(location, Map.of("title", "Rye toast")).expect(200);
        assertThat(changed.string("content")).isEqualTo("*Hot*\r\n");
        assertThat(changed.strings("tags")).containsExactly("rye-bread");
        assertThat(changed.string("publish_at")).isEqualTo(created.string("publish_at"));

        author.api().delete(location).expect(204);
        author.api().get(location).expect(404);
        author.api().delete(location).expect(404);
    }

    @Test
    void anEmptyTitleGetsTheDocumentedAnswer() {
        assertThat(author.api()
                        .post("/api/v2/posts", Map.of("title", " ", "content", "c"))
                        .expect(400)
                        .body())
                .isEqualToIgnoringNewLines("""
                {"error":"Validation failed","message":"Title cannot be empty","messages":{"title":["Title cannot be empty"]}}""");
    }

    @ParameterizedTest
    @CsvSource({"published,2001-01-01T00:00:00.123456Z", "draft,2001-01-01T00:00:00Z", "scheduled,2999-01-01T00:00:00Z"
    })
    void whatGetReturnsCanBeSentBack(String status, String time) {
        TestResponse created = author.publishPost(Map.of(
                "status",
                status,
                "publish_at",
                time,
                "content",
                "#news",
                "tags",
                List.of("b", "a"),
                "visibility",
                "unlisted"));

        TestResponse again = author.api()
                .send("PUT", created.header("Location"), "application/json", created.body())
                .expect(200);

        assertThat(withoutUpdateTime(again)).isEqualTo(withoutUpdateTime(created));
        assertThat(again.string("status")).isEqualTo(status);
    }

    @Test
    void aStaleIfMatchChangesNothing() {
        TestResponse created = author.publishPost(Map.of());
        String location = created.header("Location");
        TestClient holder = author.api().with("If-Match", created.header("ETag"));

        TestResponse first = holder.put(location, Map.of("content", "First")).expect(200);
        assertThat(holder.put(location, Map.of("content", "Second")).expect(412).string("message"))
                .contains("changed");
        holder.delete(location).expect(412);

        TestResponse stored = author.api().get(location);
        assertThat(stored.string("content")).isEqualTo("First");
        assertThat(stored.header("ETag")).isEqualTo(first.header("ETag")).isNotEqualTo(created.header("ETag"));
    }

    @Test
    void ofWritersRacingFromOneVersionExactlyOneWins() {
        TestResponse created = author.publishPost(Map.of());
        TestClient holder = author.api().with("If-Match", created.header("ETag"));

        List<Integer> statuses = Concurrently.run(
                6,
                i -> holder.put(created.header("Location"), Map.of("content", "Writer " + i))
                        .status());

        assertThat(statuses).containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
        assertThat(holder.get(created.header("Location")).string("content"))
                .isEqualTo("Writer " + statuses.indexOf(200));
    }

    @Test
    void writersRacingWithoutAVersionAllGoThroughAndKeepEachOthersFields() {
        String location = author.publishPost(Map.of()).header("Location");
        List<Map<String, ?>> changes = List.of(
                Map.of("title", "New"),
                Map.of("content", "New"),
                Map.of("tags", List.of("new")),
                Map.of("visibility", "members"));

        assertThat(Concurrently.run(
                        4, i -> author.api().put(location, changes.get(i)).status()))
                .containsOnly(200);

        TestResponse stored = author.api().get(location);
        assertThat(Stream.of("title", "content", "visibility").map(stored::string))
                .containsExactly("New", "New", "members");
        assertThat(stored.strings("tags")).containsExactly("new");
    }

    @Test
    void aHashtagIsATagForAsLongAsItIsInTheText() {
        TestResponse created =
                author.publishPost(Map.of("content", "```\n#include\n```\n[x](#top) #news", "tags", List.of("listed")));

        assertThat(created.strings("tags")).containsExactly("listed", "news");
        assertThat(author.api()
                        .put(created.header("Location"), Map.of("content", "#olds"))
                        .strings("tags"))
                .containsExactly("listed", "olds");
    }

    @Test
    void othersMayNotChangeAPostAndOnlyAnAdminMayDeleteIt() {
        String location = author.publishPost(Map.of()).header("Location");
        String hidden = author.publishPost(Map.of("visibility", "private")).header("Location");
        TestClient other = site.newMember().api();
        TestClient admin = site.admin().api();

        assertThat(other.put(location, Map.of("title", "Mine")).expect(403).body())
                .isEqualToIgnoringNewLines("{\"error\":\"Permission denied\"}");
        other.delete(location).expect(403);
        other.put(hidden, Map.of("title", "Mine")).expect(404);
        other.delete(hidden).expect(404);
        admin.put(location, Map.of("title", "Mine")).expect(403);
        admin.delete(location).expect(204);
        admin.delete(hidden).expect(204);
        author.api().get(hidden).expect(404);
    }

    @Test
    void aScheduledPostAppearsWhenItsTimeComes() {
        Instant due = Instant.now().plusSeconds(2).truncatedTo(ChronoUnit.MILLIS);
        String location = author.publishPost(Map.of("status", "scheduled", "publish_at", due.toString()))
                .header("Location");

        Await.until("it is published", () -> site.anonymous().get(location).status() == 200);

        assertThat(Instant.now()).isAfterOrEqualTo(due);
        assertThat(site.anonymous().get(location).string("status")).isEqualTo("published");
    }

    @Test
    void aVeryLongPostIsWholeInListsAndSummarisedInFeeds() {
        TestResponse post = author.publishPost(Map.of("content", "Opening words.\n\n# " + "long ".repeat(30_000)));

        assertThat(site.anonymous().get("/api/v2/posts").fieldOfEach("posts", "content"))
                .startsWith(post.string("content"));
        assertThat(site.anonymous().get("/blog/feed.atom").body())
                .contains("Opening words.")
                .doesNotContain("long long");
        author.api().delete(post.header("Location")).expect(204);
    }

    private static JsonObject withoutUpdateTime(TestResponse response) {
        return Json.createObjectBuilder(response.json()).remove("updated_at").build();
    }
}
