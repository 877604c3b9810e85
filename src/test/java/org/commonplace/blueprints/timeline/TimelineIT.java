package org.commonplace.blueprints.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class TimelineIT extends SiteTest {
    @Test
    void homeHasOwnAndFollowedEntriesEachOnItsKindsCard() {
        TestMember reader = site.newMember();
        TestMember friend = site.newMember();
        friend.publishPost(Map.of("title", "A post"));
        reader.publishNote("My **own**");
        site.newMember().publishNote("A stranger's");

        reader.follow(friend);

        TestResponse home = reader.browser().get("/timeline/");
        assertThat(home.html().select(".card")).hasSize(2);
        assertThat(home.selectText(".card.note strong")).isEqualTo("own");
        assertThat(home.selectText(".card h2")).isEqualTo("A post");
        assertThat(reader.browser().get("/timeline/all").selectText(".card")).contains("A stranger's");
        assertThat(reader.api().get("/api/v2/timeline").fieldOfEach("entries", "kind"))
                .containsExactly("note", "post");
        assertThat(reader.api().get("/api/v2/me/following").fieldOfEach("following", "username"))
                .containsExactly(friend.username());

        reader.browser().get("/following").submit(Map.of()).expect(303);
        assertThat(reader.api().get("/api/v2/timeline").fieldOfEach("entries", "kind"))
                .containsExactly("note");
    }

    @Test
    void theCursorNeitherSkipsNorRepeatsWhileEntriesArriveAndGo() {
        TestMember author = site.newMember();
        List<String> urls = IntStream.range(0, 7)
                .mapToObj(i -> author.publishPost(Map.of("publish_at", "2020-01-01T00:00:00Z"))
                        .string("url"))
                .toList();
        List<String> seen = new ArrayList<>();

        for (String next = "/api/v2/timeline?per_page=3"; next != null; ) {
            TestResponse slice = author.api().get(next);
            seen.addAll(slice.fieldOfEach("entries", "url"));
            next = slice.json().getString("next", null);
            author.publishNote("Meanwhile");
            author.api()
                    .delete("/api/v2/entries/"
                            + slice.json()
                                    .getJsonArray("entries")
                                    .getJsonObject(0)
                                    .getInt("id"))
                    .expect(204);
        }

        assertThat(seen).containsExactlyInAnyOrderElementsOf(urls);
        assertThat(author.api().get("/api/v2/timeline?page=2").expect(400).string("message"))
                .contains("next");
        TestResponse first = author.browser().get("/timeline/?per_page=4");
        TestResponse second =
                author.browser().get(first.html().expectFirst("a[rel=next]").absUrl("href"));
        assertThat(second.html().select(".card").eachAttr("id"))
                .hasSize(3)
                .doesNotContainAnyElementsOf(first.html().select(".card").eachAttr("id"));
    }

    @Test
    void aFullPageTakesNoMoreQueriesThanAShortOne() {
        TestMember reader = site.newMember();
        reader.publishNote("Mine");
        for (int i = 0; i < 5; i++) {
            TestMember friend = site.newMember();
            reader.follow(friend);
            for (TestResponse entry : List.of(
                    friend.publishNote("#tag wombat"),
                    friend.publishPost(Map.of("tags", List.of("a", "b"), "content", "wombat")))) {
                reader.api()
                        .send("PUT", "/api/v2/entries/" + entry.id() + "/like")
                        .expect(204);
                friend.comment(entry, "Hello @" + reader.username());
            }
        }

        for (String path : List.of(
                "/timeline/?",
                "/timeline/all?",
                "/timeline/notifications?",
                "/api/v2/timeline?",
                "/api/v2/notifications?")) {
            TestClient client = path.startsWith("/api") ? reader.api() : reader.browser();
            assertThat(queries(client, path + "per_page=10"))
                    .as(path)
                    .isEqualTo(queries(client, path + "per_page=2"))
                    .isBetween(1, 10);
        }
    }

    @Test
    void aBlockPartsTwoMembersUntilItIsLifted() {
        TestMember blocker = site.newMember();
        TestMember pest = site.newMember();
        TestResponse mine = blocker.publishNote("Mine");
        TestResponse theirs = pest.publishNote("Theirs");
        TestResponse elsewhere = site.newMember().publishNote("Elsewhere");
        blocker.acceptFollower(pest.follow(blocker));
        blocker.follow(pest);
        pest.comment(elsewhere, "Psst @" + blocker.username());
        pest.comment(mine, "Old remark");

        blocker.browser()
                .get("/users/" + pest.username())
                .submit("form[action$=/block]", Map.of())
                .expect(303);

        assertThat(blocker.api().get("/api/v2/me/blocks").fieldOfEach("blocks", "username"))
                .containsExactly(pest.username());
        assertThat(blocker.api().get("/api/v2/me/followers").json().getInt("total"))
                .isZero();
        assertThat(blocker.api().get("/api/v2/me/following").json().getInt("total"))
                .isZero();
        assertThat(blocker.api().get("/api/v2/entries").fieldOfEach("entries", "url"))
                .contains(mine.string("url"))
                .doesNotContain(theirs.string("url"));
        assertThat(blocker.browser().get(elsewhere.string("url")).selectText("#comments"))
                .doesNotContain("Psst", "1 comment");
        assertThat(blocker.browser().get(mine.string("url")).selectText(".comment"))
                .contains("Old remark", "Remove");
        pest.publishNote("Hey @" + blocker.username());
        assertThat(blocker.api().get("/api/v2/notifications").fieldOfEach("notifications", "actor"))
                .isEmpty();
        pest.browser().get(mine.string("url")).expect(404);
        pest.api()
                .post("/api/v2/entries/" + mine.id() + "/comments", Map.of("content", "x"))
                .expect(404);
        pest.api()
                .send("PUT", "/api/v2/users/" + blocker.username() + "/follow")
                .expect(403);
        blocker.api().send("PUT", "/api/v2/entries/" + theirs.id() + "/like").expect(403);

        blocker.browser().get("/blocked").submit(Map.of()).expect(303);
        pest.browser().get(mine.string("url")).expect(200);
    }

    @Test
    void aBlockIsNoWayRoundModerationNorAgainstOneself() {
        TestMember member = site.newMember();
        member.api().send("PUT", "/api/v2/users/sample_admin/block").expect(204);
        member.api().send("PUT", "/api/v2/users/sample_admin/block").expect(204);

        site.admin().browser().get(member.publishNote("Hidden?").string("url")).expect(200);
        member.api()
                .send("PUT", "/api/v2/users/" + member.username() + "/block")
                .expect(400);
    }

    /** Returns the lowest count of three requests, because a request sometimes also reloads the cached site name. */
    private static int queries(TestClient client, String path) {
        return IntStream.range(0, 3)
                .map(i -> QueryCounts.queries(client.get(path).expect(200)))
                .min()
                .orElseThrow();
    }
}
