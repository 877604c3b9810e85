package org.commonplace.blueprints.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.ToIntFunction;
import org.commonplace.testing.Await;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class AdminIT extends SiteTest {
    @Test
    void everyRouteRefusesAMemberWhoIsNoAdmin() {
        TestMember member = site.newMember();
        String token = member.browser().get("/blog/new").formValue("csrf_token");

        assertThat(SampleConfig.registry().routes().stream()
                        .filter(route -> route.path().matches("(/api(/v2)?)?/admin.*")))
                .hasSizeGreaterThan(30)
                .allSatisfy(route -> {
                    TestClient client = route.path().startsWith("/api")
                            ? member.api()
                            : member.browser().with("X-CSRF-Token", token);
                    TestResponse response = client.send(route.verb(), RouteFixtures.pathWith(route, "1"))
                            .expect(403);
                    assertThat(response.body()).containsAnyOf("Only an admin", "Permission denied");
                });
        assertThat(member.browser().get("/").selectText(".menu")).doesNotContain("Admin");
    }

    @Test
    void theDashboardsTablesCountThisWeeksDoings() {
        TestClient admin = site.admin().browser();
        TestResponse before = admin.get("/admin/");
        TestMember member = site.newMember();
        TestResponse note = member.publishNote("Counted");
        member.comment(note, "One");
        member.comment(note, "Two");

        TestResponse after = admin.get("/admin/");

        ToIntFunction<String> growth = cells -> sum(after, cells) - sum(before, cells);
        assertThat(growth.applyAsInt("#kinds tr:contains(Note) td")).isEqualTo(1);
        assertThat(growth.applyAsInt("#sign-ups td")).isEqualTo(1);
        assertThat(growth.applyAsInt("#activity td:nth-of-type(1)")).isEqualTo(1);
        assertThat(growth.applyAsInt("#activity td:nth-of-type(2)")).isEqualTo(2);
        assertThat(after.html().select("#activity tbody tr")).hasSize(12);
        assertThat(admin.get(after.html().expectFirst("script[src*=webjars]").absUrl("src"))
                        .body())
                .contains("Chart.js");
    }

    @Test
    void theSiteTakesItsNameAboutTextAndSignUpModeAtOnce() {
        TestMember admin = site.admin();
        TestResponse form = admin.browser().get("/admin/site");
        assertThat(form.submit(Map.of("name", " ", "about", "Kept")).expect(400).formValue("about"))
                .isEqualTo("Kept");
        try {
            form.submit(Map.of("name", "Rye & <Co>", "about", "We *bake*.", "sign_up", "closed"))
                    .expect(303);

            TestResponse about = site.anonymous().get("/about");
            assertThat(about.html().title()).isEqualTo("About · Rye & <Co>");
            assertThat(about.selectText(".prose em")).isEqualTo("bake");
            assertThat(about.selectText(".account")).doesNotContain("Join");
            assertThat(site.anonymous().get("/feed.atom").body()).contains("<title>Rye &amp; &lt;Co&gt;</title>");
            site.anonymous().get("/auth/register").expect(403);
            assertThat(admin.api()
                            .put("/api/v2/admin/site", Map.of("sign_up", "invite"))
                            .string("name"))
                    .isEqualTo("Rye & <Co>");
        } finally {
            admin.api()
                    .put("/api/v2/admin/site", Map.of("name", "Commonplace", "about", "", "sign_up", "default"))
                    .expect(200);
        }
        site.anonymous().get("/auth/register").expect(200);
    }

    @Test
    void moderationDeletesWhatItListsAndByNumberWhatItMayNotRead() {
        TestMember member = site.newMember();
        TestClient admin = site.admin().browser();
        TestResponse hidden = member.publishPost(Map.of("visibility", "private"));
        TestResponse open = member.publishNote("Rude");

        TestResponse list = admin.get("/admin/moderation");
        assertThat(admin.get(list.html().expectFirst(".rows .button").absUrl("href"))
                        .submit(Map.of())
                        .header("Location"))
                .isEqualTo(list.url());
        list.submit(Map.of("number", "x")).expect(400);
        list.submit(Map.of("number", String.valueOf(hidden.id()))).expect(303);

        member.api().get(hidden.header("Location")).expect(404);
        member.api().get(open.header("Location")).expect(404);
        assertThat(admin.get("/admin/audit").selectText(".rows"))
                .contains("Entry deleted: post " + hidden.id() + " by " + member.username(), "note " + open.id())
                .doesNotContain(hidden.string("title"));
    }

    @Test
    void aStaleDeletionTellsAnAdminNothingOfAHiddenEntry() {
        TestMember member = site.newMember();
        TestClient admin = site.admin().api().with("If-Match", "\"0\"");

        admin.delete(member.publishPost(Map.of("visibility", "private")).header("Location"))
                .expect(404);
        admin.delete(member.publishPost(Map.of()).header("Location")).expect(412);
    }

    @Test
    void theApiListsTheNewestCommentsThatAnAdminMayRead() {
        TestMember member = site.newMember();
        int open = member.comment(member.publishNote("Open"), "Seen").id();
        member.comment(member.publishPost(Map.of("visibility", "private")), "Unseen");

        TestResponse newest = site.admin().api().get("/api/v2/admin/comments?per_page=1");

        assertThat(newest.fieldOfEach("comments", "content")).containsExactly("Seen");
        assertThat(newest.fieldOfEach("comments", "url").get(0)).endsWith("/comments/" + open);
    }

    @Test
    void theApiListsInvitesAndWithdrawsEachOnce() {
        TestClient admin = site.admin().api();
        String link = admin.send("POST", "/api/v2/invites").string("url");
        int id = admin.get("/api/v2/invites")
                .json()
                .getJsonArray("invites")
                .getJsonObject(0)
                .getInt("id");

        site.newMember().api().get("/api/v2/invites").expect(403);
        site.newMember().api().delete("/api/v2/invites/" + id).expect(403);
        admin.delete("/api/v2/invites/" + id).expect(204);
        admin.delete("/api/v2/invites/" + id).expect(404);

        site.anonymous().get(link).expect(403);
        assertThat(admin.get("/api/v2/admin/audit").fieldOfEach("events", "subject"))
                .containsOnlyOnce("invite " + id);
    }

    @Test
    void eachBlueprintIsListedWithTheRoutesThatItBrings() {
        TestResponse page = site.admin().browser().get("/admin/blueprints");

        assertThat(page.html().select("#blueprint-blog code").eachText())
                .contains("/blog/new", "/api/v2/posts/{id}")
                .doesNotContain("/about");
        assertThat(page.html().select(".routes tbody tr"))
                .hasSameSizeAs(SampleConfig.registry().routes());
    }

    @Test
    void theTestingProfileKeepsMailForAdminsToRead() {
        TestMember member = site.newMember();
        TestClient admin = site.admin().browser();

        Await.until(
                "the letter is kept",
                () -> admin.get("/admin/jobs")
                        .selectText(".letter[data-to=" + member.email() + "]")
                        .contains("/auth/verify?token="));
    }

    private static int sum(TestResponse page, String cells) {
        return page.html().select(cells).eachText().stream()
                .mapToInt(Integer::parseInt)
                .sum();
    }
}
