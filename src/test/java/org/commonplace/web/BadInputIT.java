package org.commonplace.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that invalid input gets a 4xx response that names the cause. */
class BadInputIT extends SiteTest {
    private static final int BODY_LIMIT = 8 * 1024 * 1024;
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static TestMember member;

    @BeforeEach
    void signUpOnce() {
        member = member == null ? site.newMember() : member;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', emptyValue = "", textBlock = """
            ''                           → must be a JSON object
            [1]                          → must be a JSON object
            null                         → must be a JSON object
            {"title":                    → not valid JSON
            {"title":"a",}               → line 1
            {"title":"a"} x              → not valid JSON
            {"title":"a\\u0000"}         → NUL
            {"title":"\\ud83c"}          → surrogate
            {"title":1e99999999999}      → too large
            """)
    void unreadableJsonIsABadRequest(String body, String cause) {
        TestResponse response =
                member.api().send("POST", "/api/v2/posts", JSON, body).expect(400);

        assertThat(response.string("error")).isEqualTo("Bad request");
        assertThat(response.string("message")).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            title      → 12                     → must be a string
            title      → null                   → must be a string
            title      → "\\u00a0"              → cannot be empty
            content    → {}                     → must be a string
            content    → ""                     → cannot be empty
            tags       → "a"                    → must be a list
            tags       → [1]                    → Each of tags must be a string
            tags       → ["a/b"]                → a/b
            visibility → "secret"               → public, unlisted, members, followers, private
            status     → "live"                 → published, draft, scheduled
            publish_at → "2030-01-01T09:00"     → with an offset
            publish_at → "+99999-01-01T00:00Z"  → 9999
            """)
    void aBadFieldIsNamedAndNothingIsStored(String field, String value, String cause) {
        TestMember author = site.newMember();
        String body = "{\"title\":\"t\",\"content\":\"c\",\"%s\":%s}".formatted(field, value);

        TestResponse response =
                author.api().send("POST", "/api/v2/posts", JSON, body).expect(400);

        assertThat(response.string("error")).isEqualTo("Validation failed");
        assertThat(response.json().getJsonObject("messages").getJsonArray(field).getString(0))
                .contains(cause)
                .isEqualTo(response.string("message"));
        assertThat(author.browser().get("/users/" + author.username()).selectText(".card"))
                .isEmpty();
    }

    @Test
    void jsonMayBe64LevelsDeepButNot65() {
        IntFunction<TestResponse> nested = depth -> member.api()
                .send("PUT", "/api/v2/me", JSON, "{\"extra\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}");

        nested.apply(64).expect(200);
        assertThat(nested.apply(65).expect(400).string("message")).contains("64 levels");
        nested.apply(100_000).expect(400);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBodyMayBeEightMegabytesButNoMore(boolean chunked) {
        TestClient api = member.api().with("Content-Type", JSON);
        TestClient browser = member.browser().with("Content-Type", FORM);
        String form = "csrf_token=" + member.browser().get("/blog/new").formValue("csrf_token") + "&content=a&padding=";

        api.send("PUT", "/api/v2/me", padded("{}", BODY_LIMIT, chunked)).expect(200);
        browser.send("POST", "/blog/preview", padded(form, BODY_LIMIT, chunked)).expect(200);
        assertThat(api.send("PUT", "/api/v2/me", padded("{}", BODY_LIMIT + 1, chunked))
                        .expect(413)
                        .string("message"))
                .contains("8 MB");
        assertThat(browser.send("POST", "/blog/preview", padded(form, BODY_LIMIT + 1, chunked))
                        .expect(413)
                        .selectText("main"))
                .contains("8 MB");
    }

    @Test
    void severalOfTheLargestBodiesAtOnceAreAllAnswered() {
        String form = "csrf_token=" + member.browser().get("/blog/new").formValue("csrf_token") + "&content=語"
                + "a".repeat(BODY_LIMIT - 100);

        assertThat(Concurrently.statusesAfterRetries(12, i -> member.browser().send("POST", "/blog/new", FORM, form)))
                .containsOnly(400);
    }

    @Test
    void megabytesInAFieldOfOneLineAreNotSentBack() {
        TestResponse login = site.anonymous().get("/auth/login");
        String form =
                "csrf_token=" + login.formValue("csrf_token") + "&password=x&username=" + "\"".repeat(BODY_LIMIT - 100);

        assertThat(login.client()
                        .send("POST", "/auth/login", FORM, form)
                        .expect(401)
                        .httpResponse()
                        .body())
                .hasSizeLessThan(200_000);
    }

    @Test
    void aLongRunOfAccentsIsRefusedBeforeItIsNormalised() {
        String accents = "a" + "\u0301".repeat(1_000_000) + "\u0316".repeat(1_000_000);

        site.anonymous()
                .post("/api/v2/tokens", Map.of("username", accents, "password", "x"))
                .expect(401);
        site.anonymous()
                .post("/api/v2/tokens", Map.of("username", "x", "password", accents))
                .expect(400);
        member.api()
                .post("/api/v2/posts", Map.of("title", "t", "content", "c", "tags", List.of(accents)))
                .expect(400);
    }

    @Test
    void brokenUtf8IsRefusedAndNotMangled() {
        TestResponse response = member.api()
                .with("Content-Type", JSON)
                .send("PUT", "/api/v2/me", HttpRequest.BodyPublishers.ofString("{\"bio\":\"café\"}", ISO_8859_1));

        assertThat(response.expect(400).string("message")).contains("UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"title=%zz,hexadecimal", "title=%E9,UTF-8", "title=%00,NUL"})
    void aFormThatDoesNotDecodeIsRefused(String body, String cause) {
        assertThat(member.browser()
                        .send("POST", "/blog/new", FORM, body)
                        .expect(400)
                        .selectText("main"))
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "page=0,page",
        "page=-1,page",
        "page=x,page",
        "per_page=0,per_page",
        "per_page=101,100",
        "cursor=x,cursor",
        "status=x,Status",
        "x=%00,NUL",
        "x=%FF,UTF-8"
    })
    void aBadQueryIsNamed(String query, String cause) {
        assertThat(site.anonymous().get("/api/v2/posts?" + query).expect(400).string("message"))
                .contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "x", "1.5", "1;a=b", "99999999999999999999999"})
    void anAbsurdIdIsNotFound(String id) {
        site.anonymous().get("/blog/post/" + id).expect(404);
        assertThat(site.anonymous().get("/api/v2/posts/" + id).expect(404).string("error"))
                .isEqualTo("Resource not found");
    }

    @Test
    void headersThatTheSiteHasNoUseForCannotBreakIt() {
        site.anonymous()
                .with("Accept-Language", ";;,=")
                .with("Cookie", "a=\"b;;=; $x")
                .get("/")
                .expect(200);
    }

    private static HttpRequest.BodyPublisher padded(String start, int size, boolean chunked) {
        byte[] body = (start + " ".repeat(size - start.length())).getBytes(UTF_8);
        return chunked
                ? HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))
                : HttpRequest.BodyPublishers.ofByteArray(body);
    }

    @Test
    void forwardingHeadersFromAnUntrustedClientAreIgnored() {
        TestClient liar =
                site.anonymous().with("X-Forwarded-Host", "example.com").with("X-Forwarded-Proto", "https");

        assertThat(liar.get("/blog/new").header("Location")).startsWith(site.base());
    }
}
