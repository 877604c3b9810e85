package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.options.LoadState;
import java.nio.file.Path;
import java.time.Instant;
import org.commonplace.testing.MockOidcProvider;
import org.commonplace.testing.Oathtool;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses Chromium's virtual authenticator, oathtool and a mock provider. Passkeys need a host name, so it has a site of its own. */
class SigningInIT extends BrowserTest {

    @Test
    void aNewMemberAddsAPasskeyAndAnAppAndSignsInEachWay(@TempDir Path directory) {
        TestDeployment deployment = provider.configure(new TestDeployment(directory))
                .with("CONTEXT_PATH", "/family")
                .with("PRIVACY", "private")
                .with("REGISTRATION", "invite")
                .with("OIDC_REGISTRATION", "open");
        try (ServerProcess fresh = deployment.start()) {
            Site family = fresh.awaitReady();
            String base = "http://localhost:" + family.port() + "/family";
            BrowserTab phone = withAuthenticator(open(390, true));
            phone.go(base + "/auth/login")
                    .press("Sign in with a passkey")
                    .expectText("No passkey was used")
                    .screenshot("security-sign-in");

            phone.go(base + "/auth/register?invite="
                            + family.admin()
                                    .api()
                                    .send("POST", "/api/v2/invites")
                                    .string("invite"))
                    .screenshot("security-join")
                    .type("Your name", "Sample grandparent")
                    .type("E-mail address", "oma@example.org")
                    .type("Password", Site.PASSWORD)
                    .press("Make my account")
                    .expectText("Welcome")
                    .screenshot("security-offer")
                    .follow("Set up a passkey")
                    .press("Add a passkey")
                    .expectText("Your passkey is added")
                    .press("Add a passkey")
                    .expectText("has a passkey for your account already");
            String secret = setUpApp(phone);

            signOut(phone, base).press("Sign in with a passkey").expectText("Latest");
            signOut(phone, base)
                    .type("User name or e-mail address", "oma@example.org")
                    .type("Password", Site.PASSWORD)
                    .press("Sign in")
                    .expectText("h1", "Enter your code")
                    .screenshot("security-code")
                    .type("Code", Oathtool.code(secret, Instant.now().plusSeconds(30)))
                    .press("Sign in")
                    .expectText("Latest");
            useTheProvider(phone, base);
            closeTabs();
        }
    }

    @Test
    void aSiteAtAnIpAddressSaysWhyItHasNoPasskeys() {
        openAs(site.newMember(), PHONE, true)
                .go("/auth/security")
                .expectText("#passkeys", "this site’s address is a number");
    }

    private static String setUpApp(BrowserTab phone) {
        phone.press("Set up an app").expectText("Scan this").screenshot("security-app");
        String secret = phone.page.locator("#totp-secret").textContent();
        phone.type("Code", Oathtool.code(secret, Instant.now()))
                .press("Turn on")
                .expectText("h1", "Your recovery codes")
                .screenshot("security-recovery")
                .follow("I have saved them")
                .expectText("You have 10 recovery codes left");
        return secret;
    }

    private void useTheProvider(BrowserTab phone, String base) {
        provider.browserUser = MockOidcProvider.newPerson();
        phone.go(base + "/auth/security")
                .follow("Link an account at Sample ID")
                .expectText("h1", "Link this account?")
                .screenshot("security-link")
                .press("Link it")
                .expectText("You can now sign in with Sample ID")
                .screenshot("security-settings");

        provider.browserUser = MockOidcProvider.newPerson();
        BrowserTab stranger = open(390, true).go(base + "/auth/login");
        stranger.page.waitForLoadState(LoadState.NETWORKIDLE);
        stranger.field("Stay signed in on this device").uncheck();
        stranger.follow("Sign in with Sample ID")
                .expectText("Welcome, " + provider.browserUser.get("preferred_username"));
        assertThat(stranger.page.context().cookies())
                .filteredOn(cookie -> cookie.name.endsWith("session"))
                .singleElement()
                .matches(cookie -> cookie.expires < 0);
    }

    private static BrowserTab signOut(BrowserTab tab, String base) {
        return tab.go(base + "/auth/logout")
                .press("Sign out")
                .expectText("h1", "Sign in")
                .expectText("Sign in with a passkey");
    }

    private static BrowserTab withAuthenticator(BrowserTab tab) {
        CDPSession browser = tab.page.context().newCDPSession(tab.page);
        browser.send("WebAuthn.enable");
        JsonObject authenticator = JsonParser.parseString("""
                {"options": {"protocol": "ctap2", "transport": "internal", "hasResidentKey": true, "hasUserVerification": true, "isUserVerified": true}}""").getAsJsonObject();
        browser.send("WebAuthn.addVirtualAuthenticator", authenticator);
        return tab;
    }
}
