package org.commonplace.blueprints.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.util.List;
import java.util.Map;
import org.commonplace.core.totp.TestAuthenticatorApp;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.QrScanner;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that the second factor holds wherever a member signs in. */
class SecondFactorIT extends SecurityTest {
    private static final String NEW_PASSWORD = "plum kettle harbour";

    private TestMember member;

    @BeforeEach
    void join() {
        member = site.newMember();
    }

    @Test
    void thePagesSetItUpAndSignInWithIt() {
        TestResponse setUp = member.browser()
                .get("/auth/security")
                .submit("#totp form", Map.of())
                .expect(200);
        String secret = setUp.selectText("#totp-secret").replace(" ", "");
        assertThat(QrScanner.scan(setUp.html().expectFirst(".qr svg")))
                .startsWith("otpauth://totp/")
                .contains(member.username(), "secret=" + secret);
        TestResponse retry = setUp.submit(Map.of("code", "12345")).expect(400);
        assertThat(retry.selectText("#totp-secret").replace(" ", "")).isEqualTo(secret);
        requestToken(member, "").expect(200);

        TestResponse codes = retry.submit(Map.of("code", TestAuthenticatorApp.code(secret, 0)))
                .expect(200);
        assertThat(codes.html().select("#recovery-codes li")).hasSize(10);
        awaitNotice(member.email(), "authenticator app was set up");

        TestClient phone = visitor();
        TestResponse asked = phone.get("/auth/login?next=/club/members")
                .submit(Map.of("username", member.username(), "password", Site.PASSWORD, "remember", ""))
                .expect(200);
        assertThat(signedInAs(phone)).isEmpty();
        TestResponse done = asked.submit(Map.of("code", "12345"))
                .expect(400)
                .submit(Map.of("code", TestAuthenticatorApp.code(secret, 1).replaceFirst("...", "$0 ")));
        assertThat(done.expect(303).header("Location")).isEqualTo(site.base() + "/members");
        assertThat(done.setCookieHeaders())
                .filteredOn(cookie -> cookie.contains("_session="))
                .singleElement()
                .asString()
                .doesNotContain("Max-Age");
        assertThat(signedInAs(phone)).isEqualTo(member.username());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v2/tokens", "/api/tokens", "/auth/login"})
    void everyAddressThatGivesATokenNeedsACode(String address) {
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        String code = app.nextCode();

        assertThat(visitor()
                        .post(address, Map.of("email", member.email(), "password", Site.PASSWORD))
                        .expect(401)
                        .json())
                .isEqualTo(Json.createObjectBuilder(Map.of("error", "Code required"))
                        .build());
        assertThat(visitor()
                        .post(address, Map.of("email", member.email(), "password", "not the password", "code", code))
                        .expect(401)
                        .string("error"))
                .isEqualTo("Invalid credentials");
        assertThat(visitor()
                        .post(
                                address,
                                Map.of("email", member.email(), "password", Site.PASSWORD, "code", app.firstCode()))
                        .expect(401)
                        .string("error"))
                .isEqualTo("Invalid credentials");
        visitor()
                .post(address, Map.of("email", member.email(), "password", Site.PASSWORD, "code", code))
                .expect(200);
    }

    @Test
    void aCodeWorksOnceEvenIfItIsSentSeveralTimesAtOnce() {
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);

        for (String code : List.of(app.nextCode(), app.takeRecoveryCode())) {
            assertThat(Concurrently.run(3, i -> requestToken(member, code).status()))
                    .containsExactlyInAnyOrder(200, 401, 401);
        }
        assertThat(member.api().get("/api/v2/me/sign-in-methods").json().getInt("recovery_codes_left"))
                .isEqualTo(9);
        awaitNotice(member.email(), "recovery code was used");
    }

    @Test
    void guessesFromAnywhereAreThrottledButARecoveryCodeLetsTheOwnerIn() {
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);

        assertThat(Concurrently.run(
                        6, i -> requestToken(member, app.wrongCode()).status()))
                .containsExactlyInAnyOrder(401, 401, 401, 429, 429, 429);
        assertThat(requestToken(member, app.nextCode()).expect(429).header("Retry-After"))
                .isNotNull();
        TestResponse page = visitor()
                .signIn(member.username(), Site.PASSWORD)
                .submit(Map.of("code", app.nextCode()))
                .expect(429);
        page.submit(Map.of("code", app.takeRecoveryCode())).expect(303);
        awaitNotice(member.email(), "Several wrong codes");
    }

    @Test
    void aSignInLinkNeedsACode() {
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        String token = askForLink("/api/v2/sign-in-links", "Sign in", 1);
        assertThat(visitor()
                        .put("/api/v2/sign-in-links", Map.of("token", token))
                        .expect(401)
                        .string("error"))
                .isEqualTo("Code required");
        visitor()
                .put("/api/v2/sign-in-links", Map.of("token", token, "code", app.wrongCode()))
                .expect(401);
        visitor()
                .put("/api/v2/sign-in-links", Map.of("token", token, "code", app.takeRecoveryCode()))
                .expect(200);

        TestClient phone = visitor();
        TestResponse asked = phone.get("/auth/link?token=" + askForLink("/api/v2/sign-in-links", "Sign in", 2))
                .submit(Map.of())
                .expect(200);
        assertThat(signedInAs(phone)).isEmpty();
        asked.submit(Map.of("code", app.nextCode())).expect(303);
        assertThat(signedInAs(phone)).isEqualTo(member.username());
    }

    @Test
    void aPasswordResetNeedsACodeAndEndsASignInThatWaitsForOne() {
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        TestResponse waiting =
                visitor().signIn(member.username(), Site.PASSWORD).expect(200);
        String mailed = askForLink("/api/v2/password-resets", "Reset", 1);
        String fromAdmin = admin.api()
                .send("POST", "/api/v2/admin/users/" + member.username() + "/reset-links")
                .string("token");
        for (String token : List.of(mailed, fromAdmin)) {
            assertThat(admin.api()
                            .put("/api/v2/password-resets", Map.of("token", token, "password", NEW_PASSWORD))
                            .expect(401)
                            .string("error"))
                    .isEqualTo("Code required");
        }

        visitor()
                .get("/auth/reset?token=" + mailed)
                .submit(Map.of("password", NEW_PASSWORD, "code", app.wrongCode()))
                .expect(401)
                .submit(Map.of("password", NEW_PASSWORD, "code", app.nextCode()))
                .expect(303);

        waiting.submit(Map.of("code", app.takeRecoveryCode())).expect(400);
        assertThat(visitor().signIn(member.username(), NEW_PASSWORD).expect(200).selectText("h1"))
                .isEqualTo("Enter your code");
    }

    @Test
    void aWaitingSignInCannotBeRepeatedOrGivenToAnotherAccount() {
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        TestResponse waiting = visitor().signIn(member.username(), Site.PASSWORD);
        String pending = waiting.formValue("pending");
        String forged = pending.replace(
                "&" + member.api().get("/api/v2/me").id() + "&",
                "&" + admin.api().get("/api/v2/me").id() + "&");

        waiting.submit(Map.of("pending", forged, "code", app.nextCode())).expect(400);
        waiting.submit(Map.of("code", app.nextCode())).expect(303);
        visitor()
                .signIn(member.username(), Site.PASSWORD)
                .submit(Map.of("pending", pending, "code", app.takeRecoveryCode()))
                .expect(400);
        assertThat(member.api().get("/api/v2/me/sign-in-methods").json().getInt("recovery_codes_left"))
                .isEqualTo(10);
    }

    private String askForLink(String route, String subject, int number) {
        visitor().post(route, Map.of("email", member.email())).expect(202);
        Await.until(
                "the link has arrived",
                () -> mail.receivedBy(member.email(), subject).size() == number);
        return mail.receivedBy(member.email(), subject)
                .get(number - 1)
                .link()
                .replaceFirst(".*token=([\\w-]+).*", "$1");
    }
}
