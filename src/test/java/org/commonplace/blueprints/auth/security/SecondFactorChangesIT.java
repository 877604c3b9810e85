package org.commonplace.blueprints.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.core.totp.TestAuthenticatorApp;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Checks who may set up, replace, require and remove a second factor. */
class SecondFactorChangesIT extends SecurityTest {
    private static final String NEW_PASSWORD = "plum kettle harbour";

    private TestMember member;

    @BeforeEach
    void join() {
        member = site.newMember();
    }

    @Test
    void aTokenAloneChangesNothing() {
        TestClient api = member.api().with("X-Forwarded-For", "198.19.255.1");
        api.post("/api/v2/me/totp", Map.of("password", "not the password")).expect(400);
        api.put("/api/v2/me/totp", Map.of("code", "123456")).expect(409);
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        Stream.of("totp", "totp/removal", "totp/recovery-codes", "deletion")
                .forEach(route -> assertThat(api.post("/api/v2/me/" + route, Map.of("password", Site.PASSWORD))
                                .expect(400)
                                .json()
                                .getJsonObject("messages"))
                        .containsOnlyKeys("code"));

        List<String> fresh = api.post(
                        "/api/v2/me/totp/recovery-codes", Map.of("password", Site.PASSWORD, "code", app.nextCode()))
                .strings("recovery_codes");
        requestToken(member, app.takeRecoveryCode()).expect(401);
        api.post("/api/v2/me/totp", Map.of("password", Site.PASSWORD, "code", fresh.get(0)))
                .expect(200);
        requestToken(member, "").expect(401);
        api.post("/api/v2/me/totp/removal", Map.of("password", Site.PASSWORD, "code", fresh.get(1)))
                .expect(204);
        requestToken(member, "").expect(200);
        awaitNotice(member.email(), "app was removed");
    }

    @Test
    void anOldSessionChangesNothingUntilItsOwnerSignsInAgain() {
        TestClient browser = member.browser();
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        ageSessionsOf(member.username());
        Map<String, String> fields = Map.of(
                "password",
                Site.PASSWORD,
                "current_password",
                Site.PASSWORD,
                "new_password",
                NEW_PASSWORD,
                "email",
                "new" + member.email());

        Stream.of(
                        "security/totp",
                        "security/totp/remove",
                        "security/totp/recovery-codes",
                        "security/passkeys",
                        "security/passkeys/1/remove",
                        "security/identities/1/remove",
                        "oidc/link",
                        "settings/email",
                        "settings/password",
                        "sessions",
                        "delete")
                .forEach(form -> assertThat(post(browser, "/auth/" + form, fields)
                                .expect(403)
                                .selectText("main"))
                        .contains("Sign in again first"));

        String oldSession = browser.cookies().get("commonplace_session");
        browser.get(browser.get("/auth/security")
                        .html()
                        .expectFirst("#sign-in-again a")
                        .absUrl("href"))
                .submit(Map.of("password", Site.PASSWORD))
                .submit(Map.of("code", app.nextCode()))
                .followRedirect()
                .submit("form[action$=totp/remove]", Map.of())
                .expect(303);
        assertThat(signedInAs(visitor().with("Cookie", "commonplace_session=" + oldSession)))
                .isEmpty();
        requestToken(member, "").expect(200);
    }

    @Test
    void aSessionThatGaveOnlyThePasswordStopsBeingRecentWhenItIsTurnedOn() {
        TestClient intruder = member.newBrowser();
        TestResponse setUp = member.browser().get("/auth/security").submit("#totp form", Map.of());
        setUp.submit(Map.of(
                        "code",
                        TestAuthenticatorApp.code(
                                setUp.selectText("#totp-secret").replace(" ", ""), 0)))
                .expect(200);

        post(intruder, "/auth/security/totp/recovery-codes", Map.of()).expect(403);
        post(member.browser(), "/auth/security/totp/recovery-codes", Map.of()).expect(200);
    }

    @Test
    void aSlowSetUpCanFinishButItsSecretCanBeNeitherReadNorGuessed() {
        TestResponse setUp = member.browser().get("/auth/security").submit("#totp form", Map.of());
        String secret = setUp.selectText("#totp-secret").replace(" ", "");
        ageSessionsOf(member.username());
        TestResponse retry = setUp.submit(Map.of("code", "12345")).expect(400);
        assertThat(retry.html().select("#totp-secret, .qr, a[href^=otpauth]")).isEmpty();
        retry.submit(Map.of("code", TestAuthenticatorApp.code(secret, 0))).expect(200);

        TestClient api = site.newMember().api();
        String pending =
                api.post("/api/v2/me/totp", Map.of("password", Site.PASSWORD)).string("secret");
        IntStream.range(0, 10)
                .forEach(
                        i -> api.put("/api/v2/me/totp", Map.of("code", "12345")).expect(400));
        api.put("/api/v2/me/totp", Map.of("code", TestAuthenticatorApp.code(pending, 0)))
                .expect(409);
    }

    @Test
    void aSiteCanRequireItOfAdmins() {
        site.makeAdmin(member);
        TestMember other = site.newMember();
        site.makeAdmin(other);
        TestClient browser = other.browser();
        member.api()
                .put("/api/v2/admin/site/second-factor", Map.of("required", true, "password", Site.PASSWORD))
                .expect(409);
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        try {
            visitor()
                    .signIn(member.username(), Site.PASSWORD)
                    .submit(Map.of("code", app.takeRecoveryCode()))
                    .client()
                    .get("/admin/site")
                    .submit("#second-factor", Map.of("required", "on"))
                    .expect(303);

            assertThat(other.api().get("/api/v2/admin/users").expect(403).string("error"))
                    .isEqualTo("Second factor required");
            assertThat(browser.get("/admin/users").followRedirect().selectText("#totp-required"))
                    .contains("need an authenticator app");
            post(browser, "/admin/site/second-factor", Map.of()).expect(409);
            member.api()
                    .post("/api/v2/me/totp/removal", Map.of("password", Site.PASSWORD, "code", app.nextCode()))
                    .expect(409);
            site.newMember().api().get("/api/v2/posts").expect(200);

            TestAuthenticatorApp.enrol(other);
            browser.get("/admin/users").expect(200);
            post(browser, "/admin/site/second-factor", Map.of()).expect(403);
            other.api()
                    .put("/api/v2/admin/site/second-factor", Map.of("required", false))
                    .expect(400);
        } finally {
            member.api()
                    .put(
                            "/api/v2/admin/site/second-factor",
                            Map.of("required", false, "password", Site.PASSWORD, "code", app.takeRecoveryCode()))
                    .expect(200);
            Stream.of(member, other)
                    .forEach(each -> admin.api()
                            .delete("/api/v2/admin/users/" + each.username())
                            .expect(204));
        }
    }

    @Test
    @Tag("once")
    void onlyTheOperatorCanResetItAndThatIsAudited() {
        TestAuthenticatorApp.enrol(member);
        admin.api().delete("/api/v2/admin/users/" + member.username() + "/totp").expect(403);
        cli().withInput(Site.PASSWORD + "\n")
                .run("users", "reset-password", member.username())
                .expectSuccess();
        requestToken(member, "").expect(401);

        cli().run("users", "reset-second-factor", member.email()).expectSuccess();

        requestToken(member, "").expect(200);
        assertThat(admin.browser().get("/admin/audit").selectText("main li:first-child"))
                .contains("second factor reset", member.username(), "By the operator");
        awaitNotice(member.email(), "operator removed");
    }
}
