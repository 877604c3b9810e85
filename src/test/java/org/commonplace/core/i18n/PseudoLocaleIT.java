package org.commonplace.core.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonplace.core.totp.TestAuthenticatorApp;
import org.commonplace.kit.Route;
import org.commonplace.kit.UrlPaths;
import org.commonplace.testing.MockGitHub;
import org.commonplace.testing.MockOidcProvider;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestPasskey;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens every page in the pseudo-locale, where each catalogued text has full-width letters. The members write Japanese, so a word in
 * ASCII letters has bypassed the catalogues. It needs a site of its own, because the lists of a shared one hold English entries.
 */
@Tag("once")
class PseudoLocaleIT {
    private static final String TEXT = "見本";

    /** These are no pages: two answer scripts with data, and the last leads to the provider. */
    private static final Set<String> NOT_PAGES = Set.of("main.suggestions", "main.activity", "auth.security.oidc");

    private final List<Route> pages = RouteFixtures.routes().stream()
            .filter(route -> !RouteFixtures.isApi(route))
            .toList();
    private final Map<String, String> bypassed = new TreeMap<>();
    private final Set<Route> shown = new HashSet<>();

    @Test
    void everyTextOnEveryPageComesFromACatalogue(@TempDir Path directory) {
        try (MockGitHub gitHub = new MockGitHub();
                MockOidcProvider provider = new MockOidcProvider();
                ServerProcess server = provider.configure(new TestDeployment(directory))
                        .with("OIDC_NAME", TEXT)
                        .with("BLUEPRINTS", SampleConfig.allBlueprints())
                        .with("GITHUB_URL", gitHub.address())
                        .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                        .start()) {
            Site site = server.awaitReady();
            TestMember admin = site.admin();
            TestMember member = site.newMember();
            admin.api()
                    .put("/api/v2/admin/site", Map.of("language", PseudoLocale.LOCALE.toLanguageTag()))
                    .expect(200);
            List<TestClient> readers = List.of(site.anonymous(), member.browser(), admin.browser());

            readers.forEach(reader -> openAll(reader, route -> List.of(RouteFixtures.pathWith(route, "1"))));

            member.follow(admin.follow(member));
            RouteFixtures fixtures = new RouteFixtures(admin, TEXT, TEXT);
            member.comment(fixtures.entry("note"), TEXT);
            admin.api()
                    .put(
                            fixtures.entry("recipe").header("Location"),
                            Map.of("ingredients", List.of("2 " + TEXT), "prep_minutes", 90))
                    .expect(200);
            admin.publishPost(Map.of("title", TEXT, "content", TEXT, "status", "draft"));
            admin.api()
                    .post(
                            "/api/v2/projects",
                            Map.of("repository", gitHub.newRepository().name()))
                    .expect(201);
            readers.forEach(reader -> openAll(
                    reader,
                    route -> Stream.concat(
                                    fixtures.addresses(route).stream(), Stream.of(RouteFixtures.pathWith(route, "1")))
                            .toList()));

            // An empty form is refused, or else confirmed with a message.
            pages.stream()
                    .filter(route -> route.verb().equals("POST")
                            && !route.endpoint()
                                    .matches("(?i).*(delet|remov|logout|revoke|changeMember|signOutMember).*"))
                    .forEach(route -> fixtures.addresses(route)
                            .forEach(address -> check(
                                    route, RouteFixtures.send(admin, route, address, Map.of("sign_up", "default")))));
            signInEachWay(site, provider);
        }

        assertThat(pages)
                .filteredOn(route -> route.verb().equals("GET")
                        && route.resource().getSimpleName().endsWith("Controller"))
                .filteredOn(route -> !shown.contains(route) && !NOT_PAGES.contains(route.endpoint()))
                .map(Route::endpoint)
                .as("pages that were never shown")
                .isEmpty();
        assertThat(bypassed).isEmpty();
    }

    /** These pages appear only in the middle of a sign-in, or at an address that passkeys work at. */
    private void signInEachWay(Site local, MockOidcProvider provider) {
        Site site = local.withPublicUrl("http://localhost:" + local.port());
        TestMember member = site.newMember();
        TestClient browser = member.browser();
        Route callback = pages.stream()
                .filter(route -> route.endpoint().equals("auth.security.oidcCallback"))
                .findFirst()
                .orElseThrow();
        Consumer<TestResponse> look = page -> check(callback, page);

        TestPasskey.addTo(browser);
        TestResponse question = provider.signIn(browser, "/auth/oidc", MockOidcProvider.newPerson());
        look.accept(question);
        look.accept(question.submit(Map.of()));
        TestResponse setUp = browser.get("/auth/security").submit("#totp form", Map.of());
        look.accept(setUp.submit(Map.of(
                "code",
                TestAuthenticatorApp.code(setUp.selectText("#totp-secret").replace(" ", ""), 0))));
        look.accept(browser.get("/auth/security"));
        look.accept(site.anonymous().get("/auth/login"));
        look.accept(site.anonymous().signIn(member.username(), Site.PASSWORD));
        look.accept(provider.signIn(site.anonymous(), "/auth/oidc", MockOidcProvider.newPerson()));
    }

    private void openAll(TestClient reader, Function<Route, List<String>> addresses) {
        pages.stream()
                .filter(route -> route.verb().equals("GET"))
                .forEach(route -> addresses
                        .apply(route)
                        .forEach(address -> check(route, reader.get(address + "?q=" + UrlPaths.encode(TEXT)))));
    }

    private void check(Route route, TestResponse response) {
        TestResponse page = response.status() == 303 ? response.followRedirect() : response;
        assertThat(page.status()).as(response.url()).isLessThan(500);
        if (String.valueOf(page.header("Content-Type")).startsWith("text/html")) {
            UntranslatedText.in(page.html()).forEach(text -> bypassed.putIfAbsent(text, route.endpoint()));
            if (page.status() == 200) {
                shown.add(route);
            }
        }
    }
}
