package org.commonplace.blueprints.blog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostPagingIT extends SiteTest {

    @Test
    void postsWithOneTimestampEachAppearOnceByPageAndByCursor() {
        TestMember author = site.newMember();
        String tag = Site.unique("t");
        List<String> newestFirst =
                write(author, 25, Map.of("publish_at", "2001-01-01T00:00:00Z", "tags", List.of(tag)));

        List<String> byNumber = new ArrayList<>();
        for (int page = 1; page <= 3; page++) {
            byNumber.addAll(site.anonymous()
                    .get("/tags/" + tag + "?page=" + page)
                    .html()
                    .select(".card h2")
                    .eachText());
        }
        List<String> byLink = new ArrayList<>();
        for (String next = "/tags/" + tag; !next.isEmpty(); ) {
            Document page = site.anonymous().get(next).html();
            byLink.addAll(page.select(".card h2").eachText());
            next = page.select("a[rel=next]").attr("abs:href");
        }

        assertThat(byNumber).isEqualTo(newestFirst);
        assertThat(byLink).isEqualTo(newestFirst);
        assertThat(site.anonymous().get("/tags/" + tag + "?page=9").selectText(".pager"))
                .contains("past the last page");
    }

    @Test
    void theApisCursorNeitherSkipsNorRepeatsWhilePostsArrive() {
        TestMember author = site.newMember();
        Map<String, String> oneTime = Map.of("status", "scheduled", "publish_at", "2999-01-01T00:00:00Z");
        List<String> newestFirst = write(author, 25, oneTime);

        TestResponse first = author.api().get("/api/v2/posts?status=scheduled");
        assertThat(Stream.of("total", "pages", "current_page").map(first.json()::getInt))
                .containsExactly(25, 3, 1);
        assertThat(author.api()
                        .get("/api/v2/posts?status=scheduled&page=2&per_page=20")
                        .fieldOfEach("posts", "title"))
                .isEqualTo(newestFirst.subList(20, 25));
        author.publishPost(oneTime);
        TestResponse second = author.api().get(first.string("next"));
        TestResponse third = author.api().get(second.string("next"));

        assertThat(Stream.of(first, second, third).flatMap(page -> page.fieldOfEach("posts", "title").stream()))
                .isEqualTo(newestFirst);
        assertThat(third.json().getInt("current_page")).isEqualTo(3);
        assertThat(third.json().isNull("next")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"100000", "2147483648", "99999999999999999999999999"})
    void aPagePastTheEndIsAnEmptyList(String page) {
        assertThat(site.anonymous()
                        .get("/api/v2/posts?page=" + page)
                        .expect(200)
                        .fieldOfEach("posts", "title"))
                .isEmpty();
        assertThat(site.anonymous()
                        .get("/api/v2/users?per_page=100&page=" + page)
                        .expect(200)
                        .fieldOfEach("users", "username"))
                .isEmpty();
    }

    @Test
    void theFirstVersionListsAHundredAndLinksToMore() {
        TestMember author = site.newMember();
        List<String> newestFirst = write(author, 101, Map.of("visibility", "private"));

        TestResponse first = author.api().get("/api/v1/posts");
        TestResponse more = author.api().get(first.header("Link").replaceFirst("<(.*)>; rel=\"next\"", "$1"));

        assertThat(first.json()).containsOnlyKeys("posts");
        assertThat(first.fieldOfEach("posts", "title")).isEqualTo(newestFirst.subList(0, 100));
        assertThat(more.fieldOfEach("posts", "title").get(0)).isEqualTo(newestFirst.get(100));
    }

    @Test
    void membersComeNewestFirstAndTwentyAPage() {
        List<String> names =
                Stream.generate(() -> site.newMember().username()).limit(21).toList();

        TestResponse first = site.anonymous().get("/api/v2/users");

        assertThat(first.fieldOfEach("users", "username"))
                .hasSize(20)
                .startsWith(names.get(20))
                .endsWith(names.get(1));
        assertThat(site.anonymous().get(first.string("next")).fieldOfEach("users", "username"))
                .startsWith(names.get(0));
    }

    private static List<String> write(TestMember author, int count, Map<String, ?> fields) {
        List<String> titles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            titles.add(0, author.publishPost(fields).string("title"));
        }
        return titles;
    }
}
