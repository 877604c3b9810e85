package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.core.text.Words;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Build;
import org.commonplace.testing.Member;
import org.commonplace.testing.Things;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens every page in the route table at both widths, in light and dark mode, and saves screenshots in {@code target/screens}. */
class EveryPageIT extends BrowserTest {
    @ParameterizedTest
    @ValueSource(ints = {PHONE, DESKTOP})
    void noPageHasAnErrorOrASeriousFinding(int width) {
        Member member = site.newMember();
        site.makeAdmin(member);
        site.newMember().follow(member);
        member.follow(site.admin()).publishPost(Map.of("status", "draft"));
        Things things = new Things(member);
        Map<String, String> pages = new TreeMap<>();
        Things.routes().stream()
                .filter(route -> route.verb().equals("GET") && !Things.isApi(route))
                .forEach(
                        route -> Stream.concat(things.addresses(route).stream(), Stream.of(Things.pathWith(route, "1")))
                                .filter(address -> isPage(member.browser().get(address)))
                                .findFirst()
                                .ifPresent(address -> pages.put(route.endpoint(), address)));
        Tab tab = openAs(member, width, true);

        assertThat(pages).hasSizeGreaterThan(55);
        pages.forEach((endpoint, address) -> look(tab.go(address), endpoint + "-" + width));
        look(open(width, true).go("/"), "stranger-" + width);
        look(open(width, true).go("/nowhere").expectErrorStatus(404), "missing-" + width);
    }

    @Test
    void theChecksFindWhatIsWrong() {
        Tab tab = open(PHONE, true).go("/about");

        tab.page.evaluate(
                "document.querySelector('main').innerHTML = '<button></button><hr width=900><p style=color:red>a</p>'");

        assertThat(tab.findings().toString()).contains("button-name", "wider than the window");
        assertThat(tab.errors.removeIf(fault -> fault.contains("Content Security Policy")))
                .isTrue();
    }

    private static boolean isPage(Answer answer) {
        return answer.status() == 200 && answer.header("Content-Type").startsWith("text/html");
    }

    private static void look(Tab tab, String name) {
        for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
            tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            tab.checkAccessibility()
                    .page
                    .screenshot(new Page.ScreenshotOptions()
                            .setPath(Build.TARGET.resolve("screens/" + name + "-" + Words.of(scheme) + ".png")));
        }
    }
}
