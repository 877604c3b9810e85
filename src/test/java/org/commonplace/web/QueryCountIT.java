package org.commonplace.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.kit.Route;
import org.commonplace.testing.Await;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

/** Limits the number of SQL queries of the routes in the route table, so that new routes are covered automatically. */
class QueryCountIT extends SiteTest {
    /** The limit is lower than the number of items in any list here, so a route with N+1 queries fails. */
    private static final int MAX_READ_QUERIES = 18;

    private static final int MAX_WRITE_QUERIES = 30;
    private static final int ITEMS = 20;

    @Test
    void noRouteSendsAQueryForEachItem() {
        TestMember reader = site.newMember();
        site.makeAdmin(reader);
        List<TestResponse> own = write(reader);
        TestResponse group = reader.makeGroup("Counted");
        for (int i = 0; i < ITEMS; i++) {
            TestMember other = site.newMember().follow(reader);
            reader.follow(other);
            write(other);
            reader.api()
                    .send("PUT", group.header("Location") + "/members/" + other.username())
                    .expect(204);
            other.publishPost(Map.of(
                    "group_ids",
                    List.of(group.id(), other.makeGroup("Counted", reader).id())));
            other.comment(own.get(0), "A remark");
            other.api()
                    .put(own.get(2).header("Location") + "/reply", Map.of("answer", "yes"))
                    .expect(200);
        }
        List<String> values = new ArrayList<>(List.of(reader.username(), "counted", String.valueOf(group.id())));
        own.forEach(entry -> values.add(String.valueOf(entry.id())));
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, String> inTemplates = new TreeMap<>();

        for (Route route : SampleConfig.registry().routes()) {
            if (route.verb().equals("GET") && !route.endpoint().startsWith("api.unversioned")) {
                TestClient client = RouteFixtures.isApi(route) ? reader.api() : reader.browser();
                values.stream()
                        .map(value ->
                                route.path().replaceFirst("\\{.*?}", value).replaceAll("\\{.*?}", "1")
                                        + "?per_page=50&q=counted")
                        .distinct()
                        .filter(address -> client.get(address).status() == 200)
                        .map(client::get)
                        .forEach(response -> {
                            counts.merge(route.endpoint(), QueryCounts.queries(response), Math::max);
                            Optional.ofNullable(response.header("X-Template-Queries"))
                                    .ifPresent(count -> inTemplates.put(response.url(), count));
                        });
            }
        }

        site.admin()
                .api()
                .put("/api/v2/admin/users/" + reader.username(), Map.of("admin", false))
                .expect(200);
        assertThat(counts)
                .hasSizeGreaterThan(90)
                .allSatisfy((endpoint, count) -> assertThat(count).as(endpoint).isLessThanOrEqualTo(MAX_READ_QUERIES));
        assertThat(inTemplates)
                .hasSizeGreaterThan(50)
                .allSatisfy((page, count) -> assertThat(count)
                        .as("queries by the templates of " + page)
                        .isEqualTo("0"));
    }

    @Test
    void noWriteSendsAQueryForEachMemberThatItNotifies() {
        TestMember author = site.newMember();
        List<TestMember> readers =
                Stream.generate(site::newMember).limit(ITEMS + 5).toList();
        readers.forEach(reader -> reader.follow(author)
                .api()
                .put(
                        "/api/v2/me/notification-choices",
                        Map.of("choices", List.of(Map.of("topic", "publication", "site", true))))
                .expect(200));
        String mentions = readers.stream()
                .limit(ITEMS)
                .map(reader -> "@" + reader.username())
                .collect(joining(" "));

        TestResponse note = author.publishNote(mentions);
        readers.forEach(reader -> reader.comment(note, "A remark"));
        TestResponse comment = author.comment(note, "@" + readers.get(0).username());

        assertThat(Stream.of(note, comment).map(QueryCounts::queries)).allMatch(count -> count <= MAX_WRITE_QUERIES);
        for (TestMember reader : readers) {
            String topic = mentions.contains(reader.username()) ? "mention" : "publication";
            Await.until(
                    "each is told of the note",
                    () -> reader.api()
                            .get("/api/v2/notifications?per_page=100")
                            .fieldOfEach("notifications", "topic")
                            .contains(topic));
        }
        assertThat(readers.get(1)
                        .api()
                        .get("/api/v2/notifications?per_page=100")
                        .fieldOfEach("notifications", "topic"))
                .doesNotContain("publication");
    }

    private static List<TestResponse> write(TestMember author) {
        List<String> tags = List.of("counted");
        TestResponse album = author.api().post("/api/v2/albums", Map.of("title", "Counted", "tags", tags));
        List<TestResponse> entries = List.of(
                author.publishPost(Map.of("tags", tags)),
                author.publishNote("#counted"),
                author.publishEvent(Map.of(
                        "tags", tags, "starts_at", LocalDate.now().plusDays(1).toString())),
                album,
                author.uploadPhoto(
                        SampleImages.jpeg(8, 8), Map.of("tags", "counted", "album_id", String.valueOf(album.id()))),
                author.api()
                        .post(
                                "/api/v2/snippets",
                                Map.of("tags", tags, "files", List.of(Map.of("name", "1", "content", "x")))),
                author.api()
                        .post(
                                "/api/v2/recipes",
                                Map.of("title", "Counted", "tags", tags, "ingredients", List.of("1 egg"))));
        assertThat(entries)
                .allSatisfy(entry -> assertThat(QueryCounts.queries(entry.expect(201)))
                        .as(entry.url())
                        .isLessThanOrEqualTo(MAX_WRITE_QUERIES));
        return entries;
    }
}
