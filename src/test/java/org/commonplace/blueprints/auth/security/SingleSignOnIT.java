package org.commonplace.blueprints.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonplace.core.totp.TestAuthenticatorApp;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.MockOidcProvider;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestPasskey;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingleSignOnIT extends SecurityTest {
    private final Map<String, Object> person = MockOidcProvider.newPerson();
    private final String login = (String) person.get("preferred_username");

    @Test
    void aNewPersonJoinsAndIsKnownByTheirSubjectAfterwards() {
        TestResponse home = signIn(visitor()).followRedirect();
        assertThat(home.selectText("main")).contains("Welcome, " + login, "Set up a passkey");
        assertThat(account(login).json().getBoolean("email_verified")).isTrue();
        assertThat(account(login).json().getBoolean("dormant")).isFalse();

        person.putAll(Map.of("email", admin.email(), "preferred_username", admin.username()));
        TestClient later = visitor();
        String link = later.get("/auth/login?next=/club/members")
                .html()
                .expectFirst("#single-sign-on")
                .absUrl("href");
        assertThat(provider.signIn(later, link, person).header("Location")).isEqualTo(site.base() + "/members");
        assertThat(signedInAs(later)).isEqualTo(login);
        visitor().signIn(login, Site.PASSWORD).expect(401);
    }

    @Test
    void aMatchingAddressLinksNothingButTheSignedInOwnerCan() {
        TestMember owner = mail.confirmedMember(site);
        person.put("email", owner.email().toUpperCase(Locale.ROOT));
        TestClient stranger = visitor();
        assertThat(signIn(stranger).expect(409).selectText("main"))
                .contains("already has an account", "link it under Settings");
        assertThat(signedInAs(stranger)).isEmpty();

        TestResponse question = signIn(owner.browser()).expect(200);
        signIn(visitor()).expect(409);
        post(site.newMember().browser(), "/auth/oidc/link", Map.of("token", question.formValue("token")))
                .expect(400);
        question.submit(Map.of()).expect(303);

        signIn(stranger).expect(303);
        assertThat(signedInAs(stranger)).isEqualTo(owner.username());
        assertThat(signIn(site.newMember().browser()).expect(409).selectText("main"))
                .contains("linked to another member");
        awaitNotice(owner.email(), "was linked");

        String unlink = "/api/v2/me/identities/"
                + owner.api().get("/api/v2/me/sign-in-methods").json().getValue("/identities/0/id") + "/removal";
        admin.api().post(unlink, Map.of("password", Site.PASSWORD)).expect(404);
        post(admin.newBrowser(), unlink.replace("/api/v2/me", "/auth/security").replace("removal", "remove"), Map.of())
                .expect(404);
        owner.api().post(unlink, Map.of("password", Site.PASSWORD)).expect(204);
        signIn(visitor()).expect(409);
    }

    @Test
    void newAccountsFollowTheSignUpMode() {
        changeSite(Map.of("sign_up", "invite"));
        String invitation = admin.api().send("POST", "/api/v2/invites").string("url");
        String link =
                visitor().get(invitation).html().expectFirst("#single-sign-on").absUrl("href");

        assertThat(signIn(visitor()).expect(403).selectText("main")).contains("by invitation");
        provider.signIn(visitor(), link, person).expect(303);
        provider.signIn(visitor(), link, MockOidcProvider.newPerson()).expect(403);

        changeSite(Map.of("sign_up", "closed"));
        provider.signIn(visitor(), "/auth/oidc", MockOidcProvider.newPerson()).expect(403);
        signIn(visitor()).expect(303);
    }

    @Test
    void whatTheTokenLacksComesFromUserInfoOrIsMadeUp() {
        provider.userInfo = new HashMap<>(person);
        provider.userInfo.put("email_verified", false);
        provider.signIn(visitor(), "/auth/oidc", Map.of("sub", person.get("sub")))
                .expect(303);
        assertThat(account(login).string("email")).isEqualTo(person.get("email"));
        assertThat(account(login).json().getBoolean("email_verified")).isFalse();

        TestClient nameless = visitor();
        provider.signIn(
                        nameless,
                        "/auth/oidc",
                        Map.of("sub", Site.unique("other"), "preferred_username", login, "name", "語\n".repeat(200)))
                .expect(303);
        assertThat(signedInAs(nameless)).isEqualTo(login + "2");
        assertThat(account(login + "2").string("email")).endsWith(".invalid");
        assertThat(nameless.get("/").expect(200).html().select("#confirm-address"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "audience",
                "issuer",
                "nonce",
                "no nonce",
                "expired",
                "signature",
                "unsigned",
                "client secret",
                "subject"
            })
    void anIdTokenWithOneThingWrongIsRefused(String fault) {
        Function<JWTClaimsSet, String> encoder = provider::sign;
        switch (fault) {
            case "audience" -> person.put("aud", "another-site");
            case "issuer" -> person.put("iss", "https://id.example.net");
            case "nonce" -> person.put("nonce", "another");
            case "no nonce" -> person.put("nonce", null);
            case "expired" -> person.put("exp", Instant.now().getEpochSecond() - 120);
            case "signature" ->
                encoder = claims -> MockOidcProvider.sign(claims, MockOidcProvider.newKey(provider.key.getKeyID()));
            case "unsigned" -> encoder = claims -> new PlainJWT(claims).serialize();
            case "client secret" -> encoder = SingleSignOnIT::signWithClientSecret;
            default -> person.put("sub", "a\u0000b");
        }
        TestClient browser = visitor();

        assertThat(browser.get(provider.authorize(start(browser), person, encoder))
                        .expect(401)
                        .selectText("main"))
                .contains("could not be verified");

        assertThat(signedInAs(browser)).isEmpty();
        account(login).expect(404);
    }

    @Test
    void aCallbackWorksOnceAndOnlyInTheBrowserThatStartedIt() {
        TestClient browser = visitor();
        String callback = provider.authorize(start(browser), person, provider::sign);
        TestClient thief = visitor();
        thief.cookies().putAll(browser.cookies());
        TestClient victim = visitor();
        assertThat(start(victim.with("Sec-Fetch-Site", "cross-site"))).startsWith(site.base() + "/auth/login");

        victim.get(callback).expect(400);
        String victimsState = start(victim).replaceFirst(".*state=([\\w-]+).*", "$1");
        victim.get(callback).expect(400);
        victim.get(callback.replaceFirst("state=.*", "state=" + victimsState)).expect(401);
        browser.get(callback + "&iss=https://id.example.net").expect(401);
        browser.get(callback).expect(303);
        browser.get(callback).expect(400);
        thief.get(callback).expect(400);

        assertThat(Stream.of(browser, thief, victim).map(SecurityTest::signedInAs))
                .containsExactly(login, "", "");
    }

    @Test
    void aNewKeyWorksAtOnceAndTheOldOneNoLonger() {
        signIn(visitor()).expect(303);
        ECKey old = provider.key;
        provider.key = MockOidcProvider.newKey(Site.unique("key"));

        signIn(visitor()).expect(303);
        TestClient browser = visitor();
        browser.get(provider.authorize(start(browser), person, claims -> MockOidcProvider.sign(claims, old)))
                .expect(401);
    }

    @Test
    void aProviderThatIsDownOrRefusesGivesAClearPage() {
        TestClient browser = visitor();
        String callback = provider.authorize(start(browser), person, provider::sign);
        assertThat(browser.get(callback.replace("code=", "error=access_denied&x="))
                        .expect(403)
                        .selectText("main"))
                .contains("You cancelled");
        provider.down = true;
        try {
            Stream.of(browser.get(callback), visitor().get("/auth/oidc"))
                    .forEach(page -> assertThat(page.expect(503).selectText("main"))
                            .contains("Sample ID is not available", "sign in another way"));
            visitor().signIn(admin.username(), Site.PASSWORD).expect(303);
        } finally {
            provider.down = false;
        }
        signIn(browser).expect(303);
    }

    @Test
    void theSecondFactorAndADisabledAccountHoldHereToo() {
        TestMember member = site.newMember();
        provider.link(member.browser(), person);
        TestAuthenticatorApp app = TestAuthenticatorApp.enrol(member);
        TestClient browser = visitor();

        TestResponse asked = signIn(browser).expect(200);
        assertThat(signedInAs(browser)).isEmpty();
        asked.submit(Map.of("code", app.nextCode())).expect(303);

        admin.api()
                .put("/api/v2/admin/users/" + member.username(), Map.of("disabled", true))
                .expect(200);
        signIn(visitor()).submit(Map.of("code", app.takeRecoveryCode())).expect(400);
    }

    @Test
    void nobodyRemovesTheirLastWayToSignIn() {
        TestClient browser = visitor();
        signIn(browser).expect(303);
        assertThat(browser.get("/auth/security")
                        .submit("#identities form", Map.of())
                        .expect(409)
                        .selectText(".problem"))
                .contains("no way to sign in");
        TestPasskey.addTo(browser);
        TestClient second = visitor();
        signIn(second).expect(303);
        List<TestResponse> pages = List.of(browser.get("/auth/security"), second.get("/auth/security"));

        assertThat(Concurrently.run(
                        2,
                        i -> pages.get(i)
                                .submit(i == 0 ? "#identities form" : "#passkeys form[action$=remove]", Map.of())
                                .status()))
                .containsExactlyInAnyOrder(303, 409);

        browser.get("/auth/settings")
                .submit("form[action$=password]", Map.of("new_password", Site.PASSWORD))
                .expect(303);
        browser.get("/auth/security").submit("form[action$=remove]", Map.of()).expect(303);
        visitor().signIn(login, Site.PASSWORD).expect(303);
        awaitNotice(login + "@example.org", "now has one");
    }

    @Test
    void anOldSessionWithoutAPasswordIsConfirmedByANewSignInAtTheProvider() {
        TestClient browser = visitor();
        signIn(browser).expect(303);
        ageSessionsOf(login);
        post(browser, "/auth/settings/password", Map.of("new_password", Site.PASSWORD))
                .expect(403);
        post(browser, "/auth/delete", Map.of()).expect(403);
        provider.signIn(browser, "/auth/oidc", MockOidcProvider.newPerson()).expect(403);

        assertThat(start(browser)).contains("prompt=login", "max_age=0");
        person.put("auth_time", Instant.now().getEpochSecond() - 3600);
        signIn(browser).expect(401);
        TestClient silent = visitor();
        signIn(silent).expect(303);
        post(silent, "/auth/delete", Map.of()).expect(403);
        person.put("auth_time", Instant.now().getEpochSecond());
        signIn(browser).expect(303);

        browser.get("/auth/delete").submit(Map.of()).expect(303);
        account(login).expect(404);
    }

    private TestResponse signIn(TestClient browser) {
        return provider.signIn(browser, "/auth/oidc", person);
    }

    private static String start(TestClient browser) {
        return browser.get("/auth/oidc").expect(303).header("Location");
    }

    private TestResponse account(String username) {
        return admin.api().get("/api/v2/admin/users/" + username);
    }

    private static String signWithClientSecret(JWTClaimsSet claims) {
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims);
        try {
            token.sign(new MACSigner(MockOidcProvider.CLIENT_SECRET));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }
}
