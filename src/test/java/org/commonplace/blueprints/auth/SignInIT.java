package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignInIT extends SiteTest {

    @Test
    void signingInLeadsBackToThePathAndQueryThatWereAskedFor() {
        TestResponse form = site.anonymous().get("/blog/new?x=1&y=a%20b").followRedirect();

        TestResponse wrong = form.submit(Map.of("username", site.newMember().username(), "password", "not the one"))
                .expect(401);
        TestResponse signedIn = wrong.submit(Map.of("password", Site.PASSWORD));

        assertThat(signedIn.header("Location")).isEqualTo(site.base() + "/blog/new?x=1&y=a%20b");
        signedIn.followRedirect().expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.org/", "//example.org/", "/%5Cexample.org"})
    void aTargetOffTheSiteLeadsHome(String next) {
        TestResponse signedIn = site.anonymous()
                .get("/auth/login?next=" + next)
                .submit(Map.of("username", site.newMember().username(), "password", Site.PASSWORD));

        assertThat(signedIn.header("Location")).isEqualTo(site.base() + "/");
    }

    @Test
    void aWrongPasswordAndAnUnknownNameGetTheSameAnswer() {
        TestResponse wrong = site.anonymous()
                .signIn(site.newMember().username(), "not the one")
                .expect(401);
        TestResponse unknown =
                site.anonymous().signIn("nobody_here", "not the one").expect(401);

        assertThat(wrong.selectText(".notice")).isNotEmpty().isEqualTo(unknown.selectText(".notice"));
    }

    @Test
    void aSessionOutlivesTheBrowserUnlessTheBoxIsUnticked() {
        String username = site.newMember().username();

        String remembered = sessionCookie(site.anonymous().signIn(username, Site.PASSWORD));
        String brief = sessionCookie(site.anonymous()
                .get("/auth/login")
                .submit(Map.of("username", username, "password", Site.PASSWORD, "remember", "")));

        assertThat(brief).contains("HttpOnly", "SameSite=Lax").doesNotContain("Max-Age", "Secure");
        assertThat(remembered).contains("Max-Age=" + Duration.ofDays(400).toSeconds());
    }

    @Test
    void signingOutAsksFirstAndThenEndsTheSessionForGood() {
        TestClient browser = site.newMember().browser();
        TestClient thief = site.anonymous();
        thief.cookies().putAll(browser.cookies());

        TestResponse question = browser.get("/auth/logout").expect(200);
        thief.get("/auth/settings").expect(200);
        question.submit(Map.of()).expect(303);

        browser.get("/auth/settings").expect(303);
        thief.get("/auth/settings").expect(303);
    }

    @Test
    void aFlashMessageShowsOnceAndCannotBeForged() {
        TestResponse home =
                site.newMember().browser().get("/auth/logout").submit(Map.of()).followRedirect();
        TestClient browser = home.client();

        assertThat(home.selectText(".notice")).isEqualTo("You are signed out.");
        assertThat(browser.get("/").selectText(".notice")).isEmpty();
        browser.cookies().put("commonplace_flash", "Forged.signature");
        assertThat(browser.get("/").selectText(".notice")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/auth/login", "/auth/register"})
    void theFormsSetACookieAndAreNeverCached(String path) {
        TestResponse form = site.anonymous().get(path);

        assertThat(form.setCookieHeaders()).singleElement().asString().contains("HttpOnly", "SameSite=Lax");
        assertThat(form.header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void anErrorPageNeverHandsBackAPassword() {
        assertThat(site.anonymous()
                        .postForm("/auth/login", Map.of("password", "two words", "bio", "other words"))
                        .expect(403)
                        .formValue("writing"))
                .isEqualTo("other words");
    }

    @Test
    void aSessionIsNoTokenAndATokenIsNoSession() {
        TestMember member = site.newMember();
        String session = member.browser().cookies().get("commonplace_session");
        TestClient browser = site.anonymous();
        browser.cookies()
                .put(
                        "commonplace_session",
                        browser.post("/auth/login", Map.of("username", member.username(), "password", Site.PASSWORD))
                                .string("token"));

        member.browser().get("/api/v2/me").expect(401);
        site.anonymous().withToken(session).get("/api/v2/me").expect(401);
        member.api().get("/auth/settings").expect(303);
        browser.get("/auth/settings").expect(303);
    }

    private static String sessionCookie(TestResponse response) {
        return response.setCookieHeaders().stream()
                .filter(cookie -> cookie.startsWith("commonplace_session="))
                .findFirst()
                .orElseThrow();
    }
}
