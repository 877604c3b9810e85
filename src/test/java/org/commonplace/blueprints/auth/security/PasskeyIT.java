package org.commonplace.blueprints.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.totp.TestAuthenticatorApp;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestPasskey;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasskeyIT extends SecurityTest {
    private TestMember member;
    private TestPasskey passkey;

    @BeforeEach
    void addAPasskey() {
        member = site.newMember();
        passkey = TestPasskey.addTo(member.browser());
    }

    @Test
    void itSignsInWithNoNameOrCodeUntilItIsRemoved() {
        TestAuthenticatorApp.enrol(member);
        awaitNotice(member.email(), "A passkey was added");
        TestClient phone = visitor();

        assertThat(passkey.signIn(phone.get("/auth/login?next=/club/members"))
                        .expect(303)
                        .header("Location"))
                .isEqualTo(site.base() + "/members");
        assertThat(signedInAs(phone)).isEqualTo(member.username());

        TestResponse page = phone.get("/auth/security")
                .submit("#passkeys details form", Map.of("name", " "))
                .expect(400);
        assertThat(page.selectText("details[open] .error")).isEqualTo("Name cannot be empty.");
        page = page.submit("#passkeys details form", Map.of("name", "Kitchen <tablet>"))
                .followRedirect();
        assertThat(page.selectText("#passkeys li")).contains("Kitchen <tablet>", "Last used");
        page.submit("#passkeys form[action$=remove]", Map.of()).expect(303);

        assertThat(passkey.signIn(loginPage()).expect(401).selectText("main")).contains("does not know that passkey");
        awaitNotice(member.email(), "A passkey was removed");
    }

    @Test
    void anAnswerWorksOnce() {
        String answer = passkey.sign(loginPage());

        assertThat(Concurrently.run(
                        3,
                        i -> loginPage()
                                .submit("form.passkey", Map.of("credential", answer))
                                .status()))
                .containsExactlyInAnyOrder(303, 400, 400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"origin", "relying party", "key", "verification", "counter", "user handle", "challenge"})
    void anAnswerWithOneThingWrongIsRefused(String fault) {
        passkey.counter = 5;
        passkey.signIn(loginPage()).expect(303);
        passkey.counter = 6;
        TestResponse page = loginPage();
        TestResponse challenge = page;
        switch (fault) {
            case "origin" -> passkey.origin = "https://other.example.org";
            case "relying party" -> passkey.relyingParty = "example.net";
            case "key" -> passkey.keys = TestPasskey.newKeys();
            case "verification" -> passkey.verifiesUser = false;
            case "counter" -> passkey.counter = 5;
            case "user handle" -> passkey.userHandle = "AAAA";
            default -> challenge = member.browser().get("/auth/security");
        }

        assertThat(page.submit("form.passkey", Map.of("credential", passkey.sign(challenge)))
                        .status())
                .isIn(400, 401);
        assertThat(signedInAs(page.client())).isEmpty();
    }

    @Test
    void malformedAnswersAreRefusedWithAReason() {
        TestResponse login = loginPage();
        TestResponse security = member.browser().get("/auth/security");
        String valid = passkey.sign(login);

        Stream.of(
                        "",
                        "null",
                        "[]",
                        "{}",
                        "{\"response\":{}}",
                        "[".repeat(30_000),
                        valid.substring(0, 200),
                        valid.replace("signature", "x"))
                .forEach(answer -> Stream.of(login, security)
                        .forEach(page -> assertThat(page.submit("form.passkey", Map.of("credential", answer))
                                        .expect(400)
                                        .selectText(".problem"))
                                .contains("could not be verified")));
    }

    @Test
    void anotherMemberCanNeitherClaimNorChangeIt() {
        TestMember other = site.newMember();
        TestResponse page = other.browser().get("/auth/security");
        String id = member.api()
                .get("/api/v2/me/sign-in-methods")
                .json()
                .getValue("/passkeys/0/id")
                .toString();
        Map<String, String> proof = Map.of("password", Site.PASSWORD);

        passkey.register(page).expect(409);
        page.submit(
                        "form.passkey",
                        Map.of(
                                "credential",
                                new TestPasskey().create(member.browser().get("/auth/security"))))
                .expect(400);
        post(other.browser(), "/auth/security/passkeys/" + id, Map.of("name", "Mine"))
                .expect(404);
        post(other.browser(), "/auth/security/passkeys/" + id + "/remove", Map.of())
                .expect(404);
        other.api().put("/api/v2/me/passkeys/" + id, Map.of("name", "Mine")).expect(404);
        other.api().post("/api/v2/me/passkeys/" + id + "/removal", proof).expect(404);

        assertThat(member.api()
                        .put("/api/v2/me/passkeys/" + id, Map.of("name", "Phone"))
                        .string("name"))
                .isEqualTo("Phone");
        member.api().post("/api/v2/me/passkeys/" + id + "/removal", proof).expect(204);
        assertThat(member.api().get("/api/v2/me/sign-in-methods").json().getJsonArray("passkeys"))
                .isEmpty();
    }

    @Test
    void itDoesNotLetADisabledOrDeletedMemberIn() {
        String account = "/api/v2/admin/users/" + member.username();

        admin.api().put(account, Map.of("disabled", true)).expect(200);
        assertThat(passkey.signIn(loginPage()).expect(401).selectText("main")).contains("has been disabled");
        admin.api().delete(account).expect(204);
        passkey.signIn(loginPage()).expect(401);
    }

    @Test
    void aPasswordResetPointsToThePasskeysThatRemain() {
        String link = admin.api()
                .send("POST", "/api/v2/admin/users/" + member.username() + "/reset-links")
                .string("url");

        TestResponse login = visitor()
                .get(link)
                .submit(Map.of("password", "plum kettle harbour"))
                .followRedirect();

        assertThat(login.selectText(".notice")).contains("check that the passkeys");
        assertThat(passkey.signIn(login).followRedirect().html().select("#passkeys li"))
                .hasSize(1);
    }

    private TestResponse loginPage() {
        return visitor().get("/auth/login");
    }
}
