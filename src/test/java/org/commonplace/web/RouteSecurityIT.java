package org.commonplace.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonplace.kit.Route;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the security rules on every route in the route table, so that new routes are covered automatically. */
class RouteSecurityIT extends ProductionSiteTest {
    private static final String REFUSAL = "(?s)HTTP/1.1 (4..|501) .*";
    private static final String EMPTY = "HTTP/1.1 200 .*Content-Length: 0\r\n(.*\r\n)?\r\n";

    /** The server itself responds with an empty 200: Payara 7 to the first of these requests, and WildFly to the second. */
    private static final Set<String> MAY_BE_EMPTY = Set.of("GET /../..", "OPTIONS *");

    private final List<Route> routes = SampleConfig.fullRegistry().routes();

    @Test
    void everyRouteThatIsNotMarkedPublicRefusesStrangers() {
        assertThat(routes.stream().filter(route -> !route.isMarked(Public.class)))
                .isNotEmpty()
                .allSatisfy(route -> {
                    TestResponse response = site.anonymous().send(route.verb(), address(route));
                    if (RouteFixtures.isApi(route)) {
                        assertThat(response.expect(401).string("error")).isEqualTo("Token required");
                    } else {
                        assertThat(response.expect(303).header("Location")).startsWith(site.base() + "/auth/login");
                    }
                });
    }

    @Test
    void everyFormRefusesAMissingOrBorrowedCsrfToken() {
        TestClient browser = site.newMember().browser();
        String borrowed = site.newMember().browser().get("/blog/new").formValue("csrf_token");

        assertThat(routes.stream()
                        .filter(route -> !RouteFixtures.isApi(route)
                                && !route.verb().equals("GET")
                                && !Set.of("notifications.unsubscribe", "timeline.share")
                                        .contains(route.endpoint())))
                .isNotEmpty()
                .allSatisfy(route -> {
                    assertThat(browser.postForm(address(route), Map.of())
                                    .expect(403)
                                    .selectText("main"))
                            .contains("CSRF");
                    browser.postForm(address(route), Map.of("csrf_token", borrowed))
                            .expect(403);
                    browser.send("POST", address(route), "text/plain", "x").expect(403);
                });
    }

    @Test
    void aStrangersFormTokenWorksOnlyWithTheirOwnCookie() {
        Map<String, String> fields = Map.of(
                "username",
                site.newMember().username(),
                "password",
                Site.PASSWORD,
                "csrf_token",
                site.anonymous().get("/auth/login").formValue("csrf_token"));

        site.anonymous().postForm("/auth/login", fields).expect(403);
        site.anonymous()
                .get("/auth/login")
                .client()
                .postForm("/auth/login", fields)
                .expect(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/nowhere", "/api/v2/posts", "/static/main/site.css"})
    void everyAnswerCarriesTheSecurityHeaders(String path) {
        TestResponse response = site.anonymous().get(path);

        assertThat(response.header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(response.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(response.header("Referrer-Policy")).isEqualTo("same-origin");
        assertThat(response.header("Server")).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/health",
                "/metrics",
                "/openapi",
                "/application.wadl",
                "/api/application.wadl",
                "/WEB-INF/web.xml",
                "/static/main/none.css"
            })
    void theServersOwnPagesAreNotThere(String path) {
        assertThat(site.anonymous().get(path).expect(404).body())
                .doesNotContainIgnoringCase("payara")
                .doesNotContainIgnoringCase("wildfly");
    }

    @Test
    void theOnlyChangesOpenToStrangersAreThoseThatLetThemIn() {
        assertThat(routes.stream()
                        .filter(route ->
                                route.isMarked(Public.class) && !route.verb().equals("GET"))
                        .map(route -> route.method().getName()))
                .containsOnly(
                        "submitLogin",
                        "submitRegistration",
                        "askForReset",
                        "submitReset",
                        "verify",
                        "createUser",
                        "createToken",
                        "resetPassword",
                        "askForSignInLink",
                        "useSignInLink",
                        "submitCode",
                        "submitPasskey",
                        "unsubscribe");
    }

    @Test
    void onlyWhatSigningInAndJoiningNeedStaysOpenOnAPrivateSite() {
        assertThat(routes.stream()
                        .filter(route -> route.isMarked(AlwaysPublic.class))
                        .map(route -> route.method().getName()))
                .containsOnly(
                        "login",
                        "submitLogin",
                        "logout",
                        "register",
                        "submitRegistration",
                        "suggestUsername",
                        "reset",
                        "askForReset",
                        "submitReset",
                        "verification",
                        "verify",
                        "signInLink",
                        "askForSignInLink",
                        "useSignInLink",
                        "submitCode",
                        "submitPasskey",
                        "oidc",
                        "oidcCallback",
                        "createUser",
                        "createToken",
                        "resetPassword",
                        "confirmUnsubscribing",
                        "unsubscribe",
                        "manifest",
                        "logo",
                        "accentCss",
                        "serviceWorker",
                        "offline",
                        "feed",
                        "health");
    }

    @Test
    void everyAdminRouteRefusesAMember() {
        TestMember member = site.newMember();
        assertThat(routes.stream().filter(route -> route.endpoint().matches("(.*\\.)?admin\\..*")))
                .hasSizeGreaterThan(50)
                .allSatisfy(route -> RouteFixtures.send(member, route, address(route), Map.of())
                        .expect(403));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /../..",
                "GET /a%00b",
                "GET /a%5cb",
                "GET /api/%ff",
                "GET /a|b{",
                "GET /x.jsp",
                "GET /j_security_check",
                "TRACE /",
                "BREW /",
                "OPTIONS *",
                "POST /static/main/site.css"
            })
    void aRequestThatTheServerTurnsAwayDoesNotNameIt(String line) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", site.port())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\nHost: example.org\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .matches(MAY_BE_EMPTY.contains(line) ? REFUSAL + "|" + EMPTY : REFUSAL)
                    .doesNotContainPattern(
                            "(?i)payara|glassfish|grizzly|jersey|wildfly|undertow|resteasy|exception|\\nserver:|powered-by");
        }
    }

    private static String address(Route route) {
        return RouteFixtures.pathWith(route, "1");
    }
}
