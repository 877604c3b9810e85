package org.commonplace.blueprints.admin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemberAdministrationIT extends SiteTest {
    private static final String ACCOUNTS = "/api/v2/admin/users/";

    @Test
    void anAccountThatAnAdminMakesCanSignIn() {
        String name = Site.unique("sample");
        TestResponse made = site.admin()
                .api()
                .post("/api/v2/admin/users", Map.of("email", name + "@example.org", "password", Site.PASSWORD));

        assertThat(made.expect(201).string("username")).isEqualTo(name);
        site.anonymous().signIn(name, Site.PASSWORD).expect(303);
    }

    @Test
    void disablingEndsSessionsAndTokensAtOnceAndKeepsWhatWasWritten() {
        TestMember member = site.newMember();
        TestClient browser = member.browser();
        TestResponse post = member.publishPost(Map.of());
        TestResponse page = site.admin().browser().get("/admin/users/" + member.username());

        TestResponse disabled = page.submit("#access", Map.of()).followRedirect();

        browser.get("/auth/settings").expect(303);
        member.api().get("/api/v2/me").expect(401);
        assertThat(site.anonymous()
                        .signIn(member.username(), Site.PASSWORD)
                        .expect(401)
                        .selectText(".problem"))
                .contains("disabled");
        assertThat(site.anonymous().signIn(member.username(), "wrong password").selectText(".problem"))
                .doesNotContain("disabled");
        site.anonymous().get(post.string("url")).expect(200);
        disabled.submit("form[action$=reset]", Map.of()).expect(409);

        disabled.submit("#access", Map.of()).expect(303);
        member.api().get("/api/v2/me").expect(401);
        member.newBrowser().get("/auth/settings").expect(200);
    }

    @Test
    void anAdminFindsAMemberAndHandsThemAResetLink() {
        TestMember member = site.newMember();
        TestClient admin = site.admin().browser();
        TestResponse found = admin.get("/admin/users?q=" + member.email().toUpperCase(Locale.ROOT));
        assertThat(found.html().select(".people li")).hasSize(1);

        String link = admin.get(found.html().expectFirst(".people a").absUrl("href"))
                .submit("form[action$=reset]", Map.of())
                .html()
                .expectFirst("#secret")
                .attr("value");
        site.anonymous().get(link).submit(Map.of("password", "a new password")).expect(303);

        site.anonymous().signIn(member.username(), "a new password").expect(303);
        assertThat(admin.get("/admin/audit").selectText(".rows li:first-child"))
                .startsWith("Member reset link: " + member.username());
    }

    @Test
    void theLastAdminStays() {
        TestMember admin = site.admin();
        String self = ACCOUNTS + admin.username();

        assertThat(admin.api().put(self, Map.of("admin", false)).expect(409).string("message"))
                .contains("last admin");
        admin.api().put(self, Map.of("disabled", true)).expect(409);
        admin.api().delete(self).expect(409);
        admin.browser()
                .get("/auth/delete")
                .submit(Map.of("password", Site.PASSWORD))
                .expect(409);

        assertThat(admin.api().get(self).json().getBoolean("admin")).isTrue();
    }

    @Test
    void twoAdminsWhoStepDownAtOnceLeaveOne() {
        List<TestMember> admins = List.of(site.admin(), site.newMember());
        admins.get(0)
                .browser()
                .get("/admin/users/" + admins.get(1).username())
                .submit("#role", Map.of())
                .expect(303);
        String invite =
                admins.get(1).api().send("POST", "/api/v2/invites").expect(201).string("url");
        admins.get(0).api();

        List<Integer> statuses = Concurrently.run(
                2,
                i -> admins.get(i)
                        .api()
                        .put(ACCOUNTS + admins.get(i).username(), Map.of("admin", false))
                        .status());

        admins.get(1).api().put(ACCOUNTS + admins.get(0).username(), Map.of("admin", true));
        admins.get(0)
                .api()
                .put(ACCOUNTS + admins.get(1).username(), Map.of("admin", false))
                .expect(200);
        assertThat(statuses).containsExactlyInAnyOrder(200, 409);
        admins.get(1).browser().get("/admin/").expect(403);
        site.anonymous().get(invite).expect(403);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeletedAccountLeavesNothingBehind(boolean byAdmin) {
        TestMember leaving = site.newMember();
        TestMember friend = site.newMember();
        String word = Site.unique("w");
        TestResponse post = leaving.publishPost(Map.of("content", word, "tags", List.of("a")));
        TestResponse kept = friend.publishNote("Kept");
        leaving.publishNote("Bye @" + friend.username());
        leaving.follow(friend).comment(kept, "Hello");
        friend.follow(leaving).comment(post, "Hello");
        leaving.api().send("PUT", "/api/v2/entries/" + kept.id() + "/like");

        TestResponse form = byAdmin
                ? site.admin().browser().get("/admin/users/" + leaving.username())
                : leaving.browser().get("/auth/delete");
        String field = byAdmin ? "username" : "password";
        form.submit("form[action$=delete]", Map.of(field, "something else")).expect(400);
        form.submit("form[action$=delete]", Map.of(field, byAdmin ? leaving.username() : Site.PASSWORD))
                .followRedirect()
                .expect(200);

        leaving.api().get("/api/v2/me").expect(401);
        site.anonymous().get("/users/" + leaving.username()).expect(404);
        site.anonymous().get(post.string("url")).expect(404);
        assertThat(site.anonymous().get("/api/v2/search?q=" + word).fieldOfEach("entries", "url"))
                .isEmpty();
        assertThat(site.anonymous().get(kept.string("url")).selectText(".responses, .comment"))
                .isEmpty();
        assertThat(friend.api().get("/api/v2/notifications").fieldOfEach("notifications", "actor"))
                .isEmpty();
    }

    @Test
    void writesThatRaceTheDeletionOfTheirAuthorLeaveNothingBehind() {
        TestMember host = site.newMember();
        String kept = "/api/v2/entries/" + host.publishNote("Kept").id();
        int posts = site.anonymous().get("/api/v2/posts").json().getInt("total");
        String text = IntStream.range(0, 2_000).mapToObj(i -> "w" + i).collect(joining(" "));

        for (int round = 0; round < 4; round++) {
            TestMember leaving = site.newMember();
            TestClient api = leaving.api();
            List<Supplier<TestResponse>> calls = List.of(
                    () -> api.post("/api/v2/posts", Map.of("title", "Late", "content", text)),
                    () -> api.post(kept + "/comments", Map.of("content", "Late")),
                    () -> api.send("PUT", kept + "/like"),
                    () -> api.send("PUT", "/api/v2/users/" + host.username() + "/follow"));
            CountDownLatch busy = new CountDownLatch(calls.size());

            assertThat(Concurrently.run(calls.size() + 1, i -> {
                        if (i < calls.size()) {
                            return repeatUntilRefused(calls.get(i), busy);
                        }
                        Await.until("each has written", () -> busy.getCount() == 0);
                        return site.admin()
                                .api()
                                .delete(ACCOUNTS + leaving.username())
                                .expect(204)
                                .status();
                    }))
                    .isSubsetOf(204, 401, 404, 409);
        }

        assertThat(site.anonymous().get("/api/v2/posts").json().getInt("total")).isEqualTo(posts);
        assertThat(host.api().get(kept).json().getInt("comments")).isZero();
        assertThat(host.api().get(kept).json().getInt("likes")).isZero();
        assertThat(host.api().get("/api/v2/me/followers").json().getInt("total"))
                .isZero();
    }

    @Test
    void aResetLinkEndsWithItsIssuersRoleAndItsHoldersAccessOrAddress() {
        TestClient admin = site.admin().api();
        TestMember former = site.newMember();
        TestMember member = site.newMember();

        admin.put(ACCOUNTS + former.username(), Map.of("admin", true)).expect(200);
        String fromFormer = resetLink(former.api(), member);
        String fromAdmin = resetLink(admin, member);
        admin.put(ACCOUNTS + former.username(), Map.of("admin", false)).expect(200);
        site.anonymous().get(fromFormer).expect(400);
        site.anonymous().get(fromAdmin).expect(200);

        admin.put(ACCOUNTS + member.username(), Map.of("disabled", true)).expect(200);
        admin.put(ACCOUNTS + member.username(), Map.of("disabled", false)).expect(200);
        site.anonymous().get(fromAdmin).expect(400);

        String beforeMoving = resetLink(admin, member);
        for (String email : List.of("new" + member.email(), member.email())) {
            member.browser()
                    .get("/auth/settings")
                    .submit("form[action$=email]", Map.of("email", email, "password", Site.PASSWORD))
                    .expect(303);
        }
        site.anonymous().get(beforeMoving).expect(400);
    }

    private static String resetLink(TestClient admin, TestMember member) {
        return admin.send("POST", ACCOUNTS + member.username() + "/reset-links")
                .expect(201)
                .string("url");
    }

    private static int repeatUntilRefused(Supplier<TestResponse> call, CountDownLatch busy) {
        int status = call.get().status();
        busy.countDown();
        for (int turn = 0; turn < 500 && status < 300; turn++) {
            status = call.get().status();
        }
        return status;
    }
}
