package org.commonplace.blueprints.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonplace.testing.OpenApiValidator;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiRulesIT extends SiteTest {

    @ParameterizedTest
    @CsvSource({"/api/v2/users,/api/v2/tokens", "/api/users,/api/tokens", "/auth/register,/auth/login"})
    void aProgramSignsUpGetsATokenAndRevokesIt(String users, String tokens) {
        Map<String, String> account = Map.of("email", Site.unique("cook") + "@example.org", "password", Site.PASSWORD);

        TestResponse created = site.anonymous().post(users, account).expect(201);
        TestResponse token = site.anonymous().post(tokens, account).expect(200);
        TestClient program = site.anonymous().withToken(token.string("token"));

        assertThat(program.get(created.header("Location")).id()).isEqualTo(created.id());
        assertThat(program.get("/api/v2/me").string("username")).isEqualTo(created.string("username"));
        assertThat(Duration.between(Instant.now(), Instant.parse(token.string("expires_at"))))
                .isBetween(Duration.ofDays(29), Duration.ofDays(30));
        assertThat(token.setCookieHeaders()).isEmpty();
        assertThat(site.anonymous().post(users, account).expect(409).string("message"))
                .contains("already has an account");
        assertThat(site.anonymous()
                        .post(tokens, Map.of("email", account.get("email"), "password", "wrong"))
                        .expect(401)
                        .body())
                .isEqualToIgnoringNewLines("{\"error\":\"Invalid credentials\"}");
        assertThat(site.anonymous()
                        .send("POST", tokens, "application/json", "{")
                        .expect(400)
                        .string("error"))
                .isEqualTo("Bad request");

        program.delete("/api/v2/tokens/current").expect(204);
        assertThat(program.get("/api/v2/me").expect(401).string("error")).isEqualTo("Invalid or expired token");
    }

    @Test
    void addressesThatStartAlikeGetDifferentUserNames() {
        String stem = Site.unique("cook");

        List<String> names = Stream.of("@example.org", "@example.com")
                .map(host -> site.anonymous()
                        .post("/api/v2/users", Map.of("email", stem + host, "password", Site.PASSWORD))
                        .string("username"))
                .toList();

        assertThat(names).containsExactly(stem, stem + "2");
    }

    @Test
    void anAddressShowsOnlyToItsOwnerAndAdmins() {
        TestMember member = site.newMember();
        String path = "/api/v2/users/" + member.username();

        assertThat(member.api().get(path).json()).containsKey("email");
        assertThat(site.admin().api().get(path).json()).containsKey("email");
        assertThat(site.newMember().api().get(path).json()).doesNotContainKey("email");
        for (String open : List.of(path, "/api/v2/users", "/api/v1/users")) {
            assertThat(site.anonymous().get(open).body())
                    .contains(member.username())
                    .doesNotContain("@example");
        }
    }

    @Test
    void aProfileChangesOnlyInTheFieldsSent() {
        TestClient api = site.newMember().api();
        api.put("/api/v2/me", Map.of("display_name", "Sample", "bio", "Old")).expect(200);

        TestResponse changed = api.put("/api/v2/me", Map.of("bio", "New", "admin", true));

        assertThat(List.of(
                        changed.string("display_name"),
                        changed.string("bio"),
                        changed.json().getBoolean("admin")))
                .isEqualTo(List.of("Sample", "New", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer wrong", "Bearer", "Basic YTpi"})
    void aBadTokenIsRefusedEvenWhereNoneIsNeeded(String header) {
        TestResponse response = site.anonymous()
                .with("Authorization", header)
                .get("/api/v2/posts")
                .expect(401);

        assertThat(response.string("error")).isEqualTo("Invalid or expired token");
        assertThat(response.header("Access-Control-Allow-Origin")).isEqualTo("*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/api", "/api/nothing", "/api/v2/nothing", "/api/v1/posts/1", "/api/v3/posts", "/api/v2/v2/posts"
            })
    void anUnknownPathIsAJson404(String path) {
        assertThat(site.anonymous()
                        .with("Accept", "text/html")
                        .get(path)
                        .expect(404)
                        .body())
                .isEqualToIgnoringNewLines("{\"error\":\"Resource not found\"}");
    }

    @Test
    void aWrongMethodNamesTheRightOnes() {
        TestResponse response = site.anonymous().post("/api/v1/posts", Map.of()).expect(405);

        assertThat(response.header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
        assertThat(response.string("message")).contains("GET");
    }

    @Test
    void aBodyThatIsNotJsonIsA415() {
        TestClient api = site.newMember().api();

        for (TestResponse response : List.of(
                api.postForm("/api/v2/posts", Map.of("title", "t")),
                api.send("POST", "/api/v2/posts", "text/plain", "{}"),
                api.send("POST", "/api/v2/posts"))) {
            assertThat(response.expect(415).body())
                    .isEqualToIgnoringNewLines("{\"error\":\"Content-Type must be application/json\"}");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v2/posts/1", "/api/me", "/auth/login"})
    void aPreflightNeedsNoToken(String path) {
        TestResponse response = site.anonymous()
                .with("Origin", "https://example.org")
                .with("Access-Control-Request-Method", "PUT")
                .send("OPTIONS", path)
                .expect(204);

        assertThat(response.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(response.header("Access-Control-Allow-Methods")).contains("PUT");
        assertThat(response.header("Access-Control-Allow-Headers"))
                .contains("Authorization", "Content-Type", "If-Match");
    }

    @Test
    void theOpenApiDocumentDescribesEveryRouteAndThePostsFields() {
        JsonObject document = site.anonymous().get("/api/openapi.json").json();

        assertThat(SampleConfig.registry().routes().stream()
                        .filter(route -> route.path().matches("/api/v[0-9]+/.*")))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(document.getJsonObject("paths")
                                .getJsonObject(route.path())
                                .getJsonObject(route.verb().toLowerCase(Locale.ROOT))
                                .getString("summary"))
                        .isNotEqualTo(route.endpoint()));
        assertThat(document.getValue("/components/schemas/Post/properties")
                        .asJsonObject()
                        .keySet())
                .isEqualTo(site.newMember().publishPost(Map.of()).json().keySet());
    }

    @Test
    void theDocumentHasAPageWhoseLinksAllArrive() {
        Document page =
                site.anonymous().get("/api/docs").followRedirect().expect(200).html();
        JsonObject document = site.anonymous().get("/api/openapi.json").json();

        assertThat(page.select(".call"))
                .hasSize(document.getJsonObject("paths").values().stream()
                        .mapToInt(path -> path.asJsonObject().size())
                        .sum());
        assertThat(page.select(".call:contains(POST /api/v2/posts Create one post)")
                        .text())
                .contains("Needs a token", "201", "PostChange");
        assertThat(page.select("main a[href^=#]").eachAttr("href"))
                .isNotEmpty()
                .allMatch(link -> page.getElementById(link.substring(1)) != null);
        assertThat(document.getValue("/components/schemas").asJsonObject().keySet())
                .noneMatch(name -> name.contains("."));
    }

    @Test
    void theCheckOfEveryAnswerAgainstTheDocumentFindsWhatIsWrong() {
        String post = site.newMember().publishPost(Map.of()).body();
        Function<String, List<String>> faults =
                body -> OpenApiValidator.violations("POST", "/api/v2/posts", 201, "application/json", body);

        assertThat(faults.apply(post)).isEmpty();
        assertThat(faults.apply(post.replace("\"publish_at\"", "\"published\"")))
                .hasSize(2);
        assertThat(faults.apply(post.replace("\"public\"", "\"open\""))).hasSize(1);
        assertThat(OpenApiValidator.violations("POST", "/api/v2/posts", 200, "application/json", post))
                .hasSize(1);
    }
}
