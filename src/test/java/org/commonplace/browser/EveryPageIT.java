package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens every page in the route table at both widths, in light and dark mode, and saves screenshots in {@code target/screens}. */
class EveryPageIT extends BrowserTest {
    /** {@code -Dtest.screens} also saves every page in each language, which doubles the time. */
    private static final boolean SCREENSHOTS = Boolean.getBoolean("test.screens");

    @ParameterizedTest
    @ValueSource(ints = {PHONE, DESKTOP})
    void noPageHasAnErrorOrASeriousFinding(int width) {
        TestMember member = site.newMember();
        Map<String, String> pages = pagesOf(member);
        BrowserTab tab = openAs(member, width, true);

        pages.forEach((endpoint, address) -> look(tab.go(address), endpoint + "-" + width));
        look(open(width, true).go("/"), "stranger-" + width);
        look(open(width, true).go("/nowhere").expectErrorStatus(404), "missing-" + width);
    }

    @Test
    void noPageOverflowsAPhoneInAnyLanguage() {
        TestMember member = site.newMember();
        Map<String, String> pages = pagesOf(member);
        BrowserTab tab = openAs(member, PHONE, true);
        List<String> overflowing = new ArrayList<>();

        for (String language : List.of("de", "es", "fr", "ja")) {
            member.api().put("/api/v2/me", Map.of("language", language)).expect(200);
            pages.forEach((endpoint, address) -> {
                tab.go(address).overflows().forEach(text -> overflowing.add(language + " " + endpoint + ": " + text));
                if (SCREENSHOTS) {
                    tab.screenshot(language + "/" + endpoint);
                }
            });
        }

        assertThat(overflowing).isEmpty();
    }

    /** Makes the member an admin with an entry of each kind, and returns an address for each page. */
    private Map<String, String> pagesOf(TestMember member) {
        site.makeAdmin(member);
        site.newMember().follow(member);
        member.follow(site.admin()).publishPost(Map.of("status", "draft"));
        RouteFixtures fixtures = new RouteFixtures(member);
        Map<String, String> pages = new TreeMap<>();
        RouteFixtures.routes().stream()
                .filter(route -> route.verb().equals("GET") && !RouteFixtures.isApi(route))
                .forEach(route -> Stream.concat(
                                fixtures.addresses(route).stream(), Stream.of(RouteFixtures.pathWith(route, "1")))
                        .filter(address -> isPage(member.browser().get(address)))
                        .findFirst()
                        .ifPresent(address -> pages.put(route.endpoint(), address)));
        assertThat(pages).hasSizeGreaterThan(55);
        return pages;
    }

    @Test
    void theChecksFindWhatIsWrong() {
        BrowserTab tab = open(PHONE, true).go("/about");

        tab.page.evaluate(
                "document.querySelector('main').innerHTML = '<button></button><hr width=900><p style=color:red>a</p><h1>Wor' + 'd'.repeat(80)");

        assertThat(tab.findings().toString()).contains("button-name", "wider than the window");
        assertThat(tab.overflows().toString()).contains("wider than the window", "Word");
        assertThat(tab.errors.removeIf(fault -> fault.contains("Content Security Policy")))
                .isTrue();
    }

    private static boolean isPage(TestResponse response) {
        return response.status() == 200 && response.header("Content-Type").startsWith("text/html");
    }

    private static void look(BrowserTab tab, String name) {
        for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
            tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            tab.checkAccessibility()
                    .page
                    .screenshot(new Page.ScreenshotOptions()
                            .setPath(BuildSupport.TARGET.resolve(
                                    "screens/" + name + "-" + ExternalNames.of(scheme) + ".png")));
        }
    }
}
