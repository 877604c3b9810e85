package org.commonplace.core.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On this site an extension adds a few German texts. */
class LanguageIT extends SubPathSiteTest {
    private static final String SIGN_IN = "nav.account a[href*=login]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-AT,en;q=0.5  | de | Anmelden
            fr, de;q=0.1    | de | Anmelden
            en-GB,de;q=0.9  | en | Sign in
            sr-Latn-RS      | sr-Latn | Prijava
            fr              | en | Sign in
            ;;,=            | en | Sign in
            -               | en | Sign in
            """)
    void aVisitorGetsTheBrowsersLanguageAlsoFromTheCache(String header, String language, String text) {
        TestResponse page = QueryCounts.awaitCacheHit(site.anonymous().with("Accept-Language", header), "/about");

        assertThat(page.html().expectFirst("html").attr("lang")).isEqualTo(language);
        assertThat(page.selectText(SIGN_IN)).isEqualTo(text);
        assertThat(String.join(",", page.httpResponse().headers().allValues("Vary")))
                .contains("Accept-Language");
    }

    @Test
    void aMembersChoiceWinsInPagesRefusalsAndEmail() {
        TestMember member = site.newMember();
        TestClient browser = member.browser().with("Accept-Language", "en");

        TestResponse saved =
                browser.get("/auth/settings").submit(Map.of("language", "de")).followRedirect();

        assertThat(saved.selectText(".notice")).isEqualTo("Dein Profil ist gespeichert.");
        assertThat(saved.selectText(".sections")).contains("Gästebuch", "Photos");
        assertThat(member.api().get("/api/v2/me").string("language")).isEqualTo("de");
        assertThat(site.anonymous().get("/api/v2/users/" + member.username()).json())
                .doesNotContainKey("language");
        TestResponse refused = member.api()
                .post("/api/v2/posts", Map.of("title", "a".repeat(301), "content", "Text"))
                .expect(400);
        assertThat(refused.string("error")).isEqualTo("Validation failed");
        assertThat(refused.string("message")).isEqualTo("Der Titel darf höchstens 300 Zeichen haben");
        site.anonymous()
                .post("/api/v2/password-resets", Map.of("email", member.email()))
                .expect(202);
        assertThat(mail.await(member.email(), "Passwort bei").subject()).endsWith("zurücksetzen");

        member.api().put("/api/v2/me", Map.of("language", "")).expect(200);
        assertThat(browser.get("/about").selectText(".sections")).contains("Guestbook");
    }

    @Test
    void theSitesLanguageIsForThoseWhoAskForNoneThatItHas() {
        TestClient admin = site.admin().api();
        try {
            assertThat(admin.put("/api/v2/admin/site", Map.of("language", "de-CH"))
                            .string("language"))
                    .isEqualTo("de");

            assertThat(site.anonymous()
                            .with("Accept-Language", "fr")
                            .get("/about")
                            .selectText(SIGN_IN))
                    .isEqualTo("Anmelden");
            assertThat(site.anonymous()
                            .with("Accept-Language", "en")
                            .get("/about")
                            .selectText(SIGN_IN))
                    .isEqualTo("Sign in");
        } finally {
            admin.put("/api/v2/admin/site", Map.of("language", "en")).expect(200);
        }
    }

    @Test
    void aLanguageThatTheSiteLacksIsRefused() {
        assertThat(site.newMember()
                        .api()
                        .put("/api/v2/me", Map.of("language", "xx"))
                        .expect(400)
                        .string("message"))
                .isEqualTo("The language must be one of en, de, sr-Latn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "sr-Latn"})
    void aTranslationWithAWrongPlaceholderIsNotUsed(String language) {
        assertThat(site.anonymous()
                        .with("Accept-Language", language)
                        .send("DELETE", "/about")
                        .expect(405)
                        .selectText(".lead"))
                .startsWith("This address takes only GET");
    }

    @Test
    void aTranslationThatHidesItsPlaceholderIsNotUsed() {
        assertThat(site.newMember()
                        .api()
                        .with("Accept-Language", "sr-Latn")
                        .post("/api/v2/posts", Map.of("title", "a".repeat(301), "content", "Text"))
                        .string("message"))
                .isEqualTo("Title cannot be longer than 300 characters");
    }
}
