package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.commonplace.kit.Route;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Caching;
import org.commonplace.testing.Client;
import org.commonplace.testing.Member;
import org.commonplace.testing.Pixels;
import org.commonplace.testing.Sample;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.Things;
import org.junit.jupiter.api.Test;

/** Limits the number of SQL queries of the routes in the route table, so that new routes are covered automatically. */
class QueriesIT extends SiteTest {
    /** The limit is lower than the number of items in any list here, so a route with N+1 queries fails. */
    private static final int MAX_READ_QUERIES = 18;

    private static final int MAX_WRITE_QUERIES = 30;
    private static final int ITEMS = 20;

    @Test
    void noRouteSendsAQueryForEachItem() {
        Member reader = site.newMember();
        site.makeAdmin(reader);
        List<Answer> own = write(reader);
        for (int i = 0; i < ITEMS; i++) {
            Member other = site.newMember().follow(reader);
            reader.follow(other);
            write(other);
            other.comment(own.get(0), "A remark");
        }
        List<String> values = new ArrayList<>(List.of(reader.username(), "counted"));
        own.forEach(entry -> values.add(String.valueOf(entry.id())));
        Map<String, Integer> counts = new TreeMap<>();

        for (Route route : Sample.registry().routes()) {
            if (route.verb().equals("GET") && !route.endpoint().startsWith("api.unversioned")) {
                Client client = Things.isApi(route) ? reader.api() : reader.browser();
                values.stream()
                        .map(value ->
                                route.path().replaceFirst("\\{.*?}", value).replaceAll("\\{.*?}", "1")
                                        + "?per_page=50&q=counted")
                        .distinct()
                        .filter(address -> client.get(address).status() == 200)
                        .forEach(address ->
                                counts.merge(route.endpoint(), Caching.queries(client.get(address)), Math::max));
            }
        }

        site.admin()
                .api()
                .put("/api/v2/admin/users/" + reader.username(), Map.of("admin", false))
                .expect(200);
        assertThat(counts)
                .hasSizeGreaterThan(90)
                .allSatisfy((endpoint, count) -> assertThat(count).as(endpoint).isLessThanOrEqualTo(MAX_READ_QUERIES));
    }

    private static List<Answer> write(Member author) {
        List<String> tags = List.of("counted");
        Answer album = author.api().post("/api/v2/albums", Map.of("title", "Counted", "tags", tags));
        List<Answer> entries = List.of(
                author.publishPost(Map.of("tags", tags)),
                author.publishNote("#counted"),
                album,
                author.uploadPhoto(
                        Pixels.jpeg(8, 8), Map.of("tags", "counted", "album_id", String.valueOf(album.id()))),
                author.api()
                        .post(
                                "/api/v2/snippets",
                                Map.of("tags", tags, "files", List.of(Map.of("name", "1", "content", "x")))),
                author.api()
                        .post(
                                "/api/v2/recipes",
                                Map.of("title", "Counted", "tags", tags, "ingredients", List.of("1 egg"))));
        assertThat(entries)
                .allSatisfy(entry -> assertThat(Caching.queries(entry.expect(201)))
                        .as(entry.url())
                        .isLessThanOrEqualTo(MAX_WRITE_QUERIES));
        return entries;
    }
}
