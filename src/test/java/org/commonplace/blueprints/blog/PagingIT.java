package org.commonplace.blueprints.blog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Member;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagingIT extends SiteTest {

    @Test
    void postsWithOneTimestampEachAppearOnceByPageAndByCursor() {
        Member author = site.member();
        String tag = Site.unique("t");
        List<String> newestFirst =
                write(author, 25, Map.of("publish_at", "2001-01-01T00:00:00Z", "tags", List.of(tag)));

        List<String> byNumber = new ArrayList<>();
        for (int page = 1; page <= 3; page++) {
            byNumber.addAll(site.stranger()
                    .get("/tags/" + tag + "?page=" + page)
                    .html()
                    .select(".card h2")
                    .eachText());
        }
        List<String> byLink = new ArrayList<>();
        for (String next = "/tags/" + tag; !next.isEmpty(); ) {
            Document page = site.stranger().get(next).html();
            byLink.addAll(page.select(".card h2").eachText());
            next = page.select("a[rel=next]").attr("abs:href");
        }

        assertThat(byNumber).isEqualTo(newestFirst);
        assertThat(byLink).isEqualTo(newestFirst);
        assertThat(site.stranger().get("/tags/" + tag + "?page=9").select(".pager"))
                .contains("past the last page");
    }

    @Test
    void theApisCursorNeitherSkipsNorRepeatsWhilePostsArrive() {
        Member author = site.member();
        Map<String, String> oneTime = Map.of("status", "scheduled", "publish_at", "2999-01-01T00:00:00Z");
        List<String> newestFirst = write(author, 25, oneTime);

        Answer first = author.api().get("/api/v2/posts?status=scheduled");
        assertThat(Stream.of("total", "pages", "current_page").map(first.json()::getInt))
                .containsExactly(25, 3, 1);
        assertThat(author.api()
                        .get("/api/v2/posts?status=scheduled&page=2&per_page=20")
                        .each("posts", "title"))
                .isEqualTo(newestFirst.subList(20, 25));
        author.publish(oneTime);
        Answer second = author.api().get(first.text("next"));
        Answer third = author.api().get(second.text("next"));

        assertThat(Stream.of(first, second, third).flatMap(page -> page.each("posts", "title").stream()))
                .isEqualTo(newestFirst);
        assertThat(third.json().getInt("current_page")).isEqualTo(3);
        assertThat(third.json().isNull("next")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"100000", "2147483648", "99999999999999999999999999"})
    void aPagePastTheEndIsAnEmptyList(String page) {
        assertThat(site.stranger().get("/api/v2/posts?page=" + page).expect(200).each("posts", "title"))
                .isEmpty();
        assertThat(site.stranger()
                        .get("/api/v2/users?per_page=100&page=" + page)
                        .expect(200)
                        .each("users", "username"))
                .isEmpty();
    }

    @Test
    void theFirstVersionListsAHundredAndLinksToMore() {
        Member author = site.member();
        List<String> newestFirst = write(author, 101, Map.of("visibility", "private"));

        Answer first = author.api().get("/api/v1/posts");
        Answer more = author.api().get(first.header("Link").replaceFirst("<(.*)>; rel=\"next\"", "$1"));

        assertThat(first.json()).containsOnlyKeys("posts");
        assertThat(first.each("posts", "title")).isEqualTo(newestFirst.subList(0, 100));
        assertThat(more.each("posts", "title").get(0)).isEqualTo(newestFirst.get(100));
    }

    @Test
    void membersComeNewestFirstAndTwentyAPage() {
        List<String> names =
                Stream.generate(() -> site.member().username()).limit(21).toList();

        Answer first = site.stranger().get("/api/v2/users");

        assertThat(first.each("users", "username"))
                .hasSize(20)
                .startsWith(names.get(20))
                .endsWith(names.get(1));
        assertThat(site.stranger().get(first.text("next")).each("users", "username"))
                .startsWith(names.get(0));
    }

    private static List<String> write(Member author, int count, Map<String, ?> fields) {
        List<String> titles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            titles.add(0, author.publish(fields).text("title"));
        }
        return titles;
    }
}
