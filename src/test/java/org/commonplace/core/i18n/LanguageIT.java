package org.commonplace.core.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On this site an extension adds two languages, and German for the guestbook. */
class LanguageIT extends SubPathSiteTest {
    private static final String SIGN_IN = "nav.account a[href*=login]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-AT,en;q=0.5  | de | Anmelden
            it, de;q=0.1    | de | Anmelden
            en-GB,de;q=0.9  | en | Sign in
            sr-Latn-RS      | sr-Latn | Prijava
            fr-CA           | fr | Se connecter
            es-419          | es | Iniciar sesión
            ja              | ja | ログイン
            it              | en | Sign in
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
        assertThat(saved.selectText(".sections")).contains("Gästebuch", "Fotos");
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
    void emailIsInTheLanguageOfTheBrowserThatLastSignedIn() {
        TestMember member = site.newMember();
        site.anonymous()
                .with("Accept-Language", "de-DE")
                .signIn(member.username(), Site.PASSWORD)
                .expect(303);
        site.anonymous()
                .with("Accept-Language", "it")
                .signIn(member.username(), Site.PASSWORD)
                .expect(303);

        site.anonymous()
                .post("/api/v2/password-resets", Map.of("email", member.email()))
                .expect(202);

        assertThat(mail.await(member.email(), "Passwort bei").text()).contains("Stunde");
        assertThat(member.browser().get("/about").selectText(".sections")).contains("Photos");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en    | Mon | 5 March 2024
            en-US | Sun | March 5, 2024
            de    | Mo  | 5. März 2024
            es    | lun | 5 de marzo de 2024
            es-MX | dom | 5 de marzo de 2024
            ja    | 日  | 2024年3月5日
            """)
    void datesAndWeeksFollowTheReaderAlsoFromTheCaches(String header, String firstDay, String date) {
        TestMember author = site.newMember();
        author.publishPost(Map.of("publish_at", "2024-03-05T12:00:00Z"));
        String profile =
                site.anonymous().get("/api/v2/users/" + author.username()).string("url");
        TestClient british = site.anonymous().with("Accept-Language", "en-GB");
        TestClient reader = site.anonymous().with("Accept-Language", header);

        for (String address : List.of(profile, "/events/month")) {
            QueryCounts.awaitCacheHit(british, address);
        }

        assertThat(reader.get(profile).selectText(".card time")).isEqualTo(date);
        assertThat(reader.get("/events/month").selectText(".month th")).startsWith(firstDay);
    }

    @Test
    void aMembersWeekAndTimesAreTheirOwn() {
        TestMember member = site.newMember();
        member.api()
                .put("/api/v2/me", Map.of("time_zone", "America/Los_Angeles"))
                .expect(200);
        TestResponse post = member.publishPost(Map.of("publish_at", "2024-03-05T02:00:00Z"));
        TestClient browser = member.browser().with("Accept-Language", "en-US");

        assertThat(browser.get(post.string("url")).selectText(".byline time")).startsWith("March 4, 2024");
        assertThat(browser.get("/recipes/meals?week=2024-03-10").selectText(".week-title h2"))
                .isEqualTo("Week of March 10, 2024");
        assertThat(member.browser().get("/recipes/meals?week=2024-03-10").selectText(".week-title h2"))
                .isEqualTo("Week of 4 March 2024");
    }

    @Test
    void theSitesLanguageIsForThoseWhoAskForNoneThatItHas() {
        TestClient admin = site.admin().api();
        try {
            assertThat(admin.put("/api/v2/admin/site", Map.of("language", "de-CH"))
                            .string("language"))
                    .isEqualTo("de");

            assertThat(site.anonymous()
                            .with("Accept-Language", "it")
                            .get("/about")
                            .selectText(SIGN_IN))
                    .isEqualTo("Anmelden");
            assertThat(site.anonymous()
                            .with("Accept-Language", "en")
                            .get("/about")
                            .selectText(SIGN_IN))
                    .isEqualTo("Sign in");
            assertThat(cli().run("users", "disable", "nobody").expectFailure())
                    .containsPattern("(?i)\\bno\\b|\\bnot\\b");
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
                .startsWith("The language must be one of en, ")
                .contains("de", "es", "fr", "ja", "nl", "sr-Latn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nl", "sr-Latn"})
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
