package org.commonplace.blueprints.blog;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Client;
import org.commonplace.testing.Member;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each visibility against each kind of reader, wherever a post can show. */
class VisibilityIT extends SiteTest {
    private static Map<String, Member> members;

    @BeforeEach
    void gatherOnce() {
        if (members != null) {
            return;
        }
        members = Map.of(
                "owner",
                site.member(),
                "follower",
                site.member(),
                "pending",
                site.member(),
                "member",
                site.member(),
                "admin",
                site.admin());
        Member owner = members.get("owner");
        for (String follower : List.of("follower", "pending")) {
            members.get(follower)
                    .api()
                    .send("PUT", "/api/v2/users/" + owner.username() + "/follow")
                    .expect(204);
        }
        owner.api()
                .send("PUT", "/api/v2/me/followers/" + members.get("follower").username())
                .expect(204);
        // Following in the other direction opens nothing.
        owner.api()
                .send("PUT", "/api/v2/users/" + members.get("member").username() + "/follow")
                .expect(204);
        members.get("member")
                .api()
                .send("PUT", "/api/v2/me/followers/" + owner.username())
                .expect(204);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            public,    owner follower pending member admin stranger
            unlisted,  owner
            members,   owner follower pending member admin
            followers, owner follower
            private,   owner
            """)
    void aPublishedPostShowsToItsReadersAlone(String visibility, String readers) {
        Map<String, Integer> totalsBefore = everyone().collect(toMap(who -> who, this::total));
        String tag = Site.unique("t");
        Answer post = members.get("owner").publish(Map.of("visibility", visibility, "tags", List.of(tag)));

        assertThat(everyone()).allSatisfy(who -> {
            boolean sees = List.of(readers.split(" ")).contains(who);
            checkReading(who, post, "", sees);
            checkLists(who, post, tag, sees, visibility.equals("public"));
            assertThat(total(who) - totalsBefore.get(who))
                    .as("the total for %s", who)
                    .isEqualTo(sees ? 1 : 0);
        });
    }

    @ParameterizedTest
    @CsvSource({"draft,public", "scheduled,public", "draft,unlisted", "scheduled,unlisted"})
    void anUnpublishedPostIsItsAuthorsAloneEvenWithItsKey(String status, String visibility) {
        String tag = Site.unique("t");
        Answer post = members.get("owner")
                .publish(Map.of(
                        "status",
                        status,
                        "publish_at",
                        "2999-01-01T00:00:00Z",
                        "visibility",
                        visibility,
                        "tags",
                        List.of(tag)));

        assertThat(everyone()).allSatisfy(who -> {
            checkReading(who, post, queryOf(post), who.equals("owner"));
            checkLists(who, post, tag, false, false);
            assertThat(api(who).get("/api/v2/posts?status=" + status).body().contains(post.text("title")))
                    .isEqualTo(who.equals("owner"));
        });
    }

    @Test
    void anUnlistedPostOpensToItsOwnKeyWhileItIsUnlisted() {
        Member owner = members.get("owner");
        Answer post = owner.publish(Map.of("visibility", "unlisted"));
        String otherKey = queryOf(owner.publish(Map.of("visibility", "unlisted")));

        assertThat(Base64.getUrlDecoder().decode(queryOf(post).substring("?key=".length())))
                .hasSize(16);
        assertThat(everyone()).allSatisfy(who -> {
            checkReading(who, post, queryOf(post), true);
            checkReading(who, post, otherKey, who.equals("owner"));
        });
        api("member").put(post.header("Location"), Map.of("title", "Mine")).expect(403);

        owner.api().put(post.header("Location"), Map.of("visibility", "private"));
        checkReading("stranger", post, queryOf(post), false);
    }

    @Test
    void aFollowerReadsFromAcceptanceUntilRemoval() {
        Member owner = site.member();
        Client reader = site.member().browser();
        String url = owner.publish(Map.of("visibility", "followers")).text("url");

        reader.get("/users/" + owner.username()).submit(Map.of()).expect(303);
        reader.get(url).expect(404);
        Answer followers = owner.browser()
                .get("/followers")
                .submit("form[action$=accept]", Map.of())
                .follow();
        reader.get(url).expect(200);
        followers.submit("form[action$=remove]", Map.of()).expect(303);
        reader.get(url).expect(404);
    }

    private void checkReading(String who, Answer post, String query, boolean sees) {
        for (Answer answer : List.of(
                browser(who).get("/blog/post/" + post.id() + query),
                api(who).get("/api/v2/posts/" + post.id() + query))) {
            assertThat(answer.expect(sees ? 200 : 404).body().contains(post.text("title")))
                    .as("%s at %s", who, answer.url())
                    .isEqualTo(sees);
        }
    }

    private void checkLists(String who, Answer post, String tag, boolean listed, boolean inFeeds) {
        String title = post.text("title");
        Stream.concat(
                        Stream.of("/", "/blog/", "/tags/" + tag, "/users/" + post.text("author"))
                                .map(browser(who)::get),
                        Stream.of("/api/v2/posts", "/api/posts", "/api/v1/posts")
                                .map(api(who)::get))
                .forEach(list -> assertThat(list.expect(200).body().contains(title))
                        .as("%s at %s", who, list.url())
                        .isEqualTo(listed));
        Stream.of("/feed.atom", "/blog/feed.atom")
                .map(browser(who)::get)
                .forEach(feed -> assertThat(feed.expect(200).body().contains(title))
                        .as("%s at %s", who, feed.url())
                        .isEqualTo(inFeeds));
    }

    private static String queryOf(Answer post) {
        return post.text("url").replaceFirst("^[^?]*", "");
    }

    private static Stream<String> everyone() {
        return Stream.concat(members.keySet().stream(), Stream.of("stranger"));
    }

    private int total(String who) {
        return api(who).get("/api/v2/posts").json().getInt("total");
    }

    private Client api(String who) {
        return who.equals("stranger") ? site.stranger() : members.get(who).api();
    }

    private Client browser(String who) {
        return who.equals("stranger") ? site.stranger() : members.get(who).browser();
    }
}
