package org.commonplace.core.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Continues {@link VisibilityMatrixIT} for a page in the menu and a pinned entry. Both start public, and every reader's menu and home page
 * are cached before their audience changes.
 */
@Tag("database")
class VisibilityOfPagesAndPinsIT extends SiteTest {
    private static final List<String> READERS = List.of("owner", "follower", "insider", "admin", "stranger");

    private static Map<String, TestMember> members;

    private final String word = Site.unique("w");
    private TestMember owner;
    private TestResponse group;
    private TestResponse page;
    private TestResponse notice;

    @BeforeEach
    void publishToEveryone() {
        if (members == null) {
            members = Map.of(
                    "owner", site.newMember(),
                    "follower", site.newMember(),
                    "insider", site.newMember(),
                    "admin", site.admin());
            members.get("owner").acceptFollower(members.get("follower").follow(members.get("owner")));
        }
        owner = members.get("owner");
        group = owner.makeGroup("Sample committee", members.get("insider"));
        page = owner.api()
                .post("/api/v2/pages", Map.of("title", "secret " + word, "content", "#t" + word))
                .expect(201);
        notice = owner.publishPost(Map.of());
        TestClient admin = members.get("admin").api();
        admin.send("PUT", "/api/v2/pages/menu/" + page.id()).expect(204);
        admin.send("PUT", "/api/v2/entries/" + notice.id() + "/pin").expect(204);
        READERS.forEach(who -> checkHomePage(who, true));
        QueryCounts.awaitCacheHit(site.anonymous(), "/");
    }

    @AfterEach
    void removeThem() {
        Stream.of(page, notice, group).forEach(made -> owner.api().delete(made.header("Location")));
        owner.api().delete("/api/v2/trash").expect(204);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            public,    owner follower insider admin stranger
            unlisted,  owner
            members,   owner follower insider admin
            followers, owner follower
            groups,    owner insider
            private,   owner
            deleted,   nobody
            """)
    void theyShowToTheirReadersAlone(String visibility, String readers) {
        changeAudience(visibility);

        for (String who : READERS) {
            boolean readable = List.of(readers.split(" ")).contains(who);
            checkHomePage(who, readable);
            client(who, "/pages").get("/pages/view/" + page.id()).expect(readable ? 200 : 404);
            client(who, "/api").get("/api/v2/pages/" + page.id()).expect(readable ? 200 : 404);
            Stream.of(
                            "/pages/",
                            "/search?q=" + word,
                            "/api/v2/pages",
                            "/api/v2/pages/menu",
                            "/api/v2/entries?kind=page",
                            "/api/v2/search?q=" + word)
                    .forEach(path -> assertThat(showsPage(who, path))
                            .as("%s at %s", who, path)
                            .isEqualTo(readable));
            assertThat(client(who, "/api").get("/api/v2/entries/pinned").body().contains(notice.string("title")))
                    .as("the pins of %s", who)
                    .isEqualTo(readable);
        }
        assertThat(site.anonymous().get("/sitemap.xml").body().contains("/pages/view/" + page.id() + "/"))
                .isEqualTo(visibility.equals("public"));
    }

    @Test
    void aPageIsInNoStream() {
        List<String> streams = new ArrayList<>(List.of(
                "/",
                "/timeline/all",
                "/blog/",
                "/tags/t" + word,
                "/users/" + owner.username(),
                "/feed.atom",
                "/users/" + owner.username() + "/feed.atom",
                "/api/v2/entries",
                "/api/v2/entries?grouped=true"));
        assertThat(streams).noneMatch(path -> showsPage("stranger", path));

        changeAudience("groups");
        streams.addAll(List.of(
                "/timeline/",
                "/api/v2/timeline",
                "/groups/" + group.id(),
                "/api/v2/groups/" + group.id() + "/entries"));
        assertThat(streams).noneMatch(path -> showsPage("owner", path));
        assertThat(owner.browser().get("/tags/t" + word).html().select("main .empty"))
                .as("the message of a list whose total is 0")
                .hasSize(1);
    }

    @Test
    void leavingAGroupOrBeingBlockedHidesThemAtOnce() {
        TestMember insider = members.get("insider");
        String block = "/api/v2/users/" + insider.username() + "/block";
        owner.api().send("PUT", block).expect(204);
        checkHomePage("insider", false);
        owner.api().delete(block).expect(204);

        owner.api()
                .send("PUT", group.header("Location") + "/members/" + insider.username())
                .expect(204);
        changeAudience("groups");
        checkHomePage("insider", true);
        insider.api()
                .delete(group.header("Location") + "/members/" + insider.username())
                .expect(204);

        checkHomePage("insider", false);
    }

    private void changeAudience(String visibility) {
        Map<String, Object> fields = new HashMap<>(Map.of("visibility", visibility));
        if (visibility.equals("groups")) {
            fields.put("group_ids", List.of(group.id()));
        }
        for (TestResponse entry : List.of(page, notice)) {
            if (visibility.equals("deleted")) {
                owner.api().delete(entry.header("Location")).expect(204);
            } else {
                owner.api().put(entry.header("Location"), fields).expect(200);
            }
        }
    }

    private void checkHomePage(String who, boolean readable) {
        TestResponse home = client(who, "/").get("/").expect(200);
        assertThat(List.of(
                        home.selectText(".sections").contains(word),
                        home.body().contains(word),
                        home.selectText(".pinned").contains(notice.string("title")),
                        home.body().contains(notice.string("title"))))
                .as("the menu and the pins of %s", who)
                .containsOnly(readable);
    }

    /** Ignores the menu, which every page has. */
    private boolean showsPage(String who, String path) {
        TestResponse response = client(who, path).get(path).expect(200);
        return (response.header("Content-Type").startsWith("text/html") ? response.selectText("main") : response.body())
                .contains("secret " + word);
    }

    private TestClient client(String who, String path) {
        if (who.equals("stranger")) {
            return site.anonymous();
        }
        return path.startsWith("/api")
                ? members.get(who).api()
                : members.get(who).browser();
    }
}
