package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A parent sets up a new site and a grandparent joins it, each using only what is on the screen. */
class FirstEveningIT extends BrowserTest {
    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void aFamilyGetsAPrivateSite(int width, @TempDir Path directory) {
        TestDeployment deployment = new TestDeployment(directory).with("PROFILE", "production");
        Stream.of("USERNAME", "EMAIL", "PASSWORD").forEach(name -> deployment.with("ADMIN_" + name, ""));
        try (ServerProcess fresh = deployment.start()) {
            String home = fresh.awaitReady().base() + "/";
            BrowserTab parent = open(width, true);
            String invite =
                    setUp(parent, fresh.log().replaceFirst("(?s).*Create the first admin at (\\S+).*", "$1"), width);
            parent.follow("Go to the home page").create("Note").type("A short note", "Welcome, everyone");
            assertThat(parent.field("Who can see it").locator("option:checked").textContent())
                    .isEqualTo("All members of this site");
            BrowserTab grandparent = join(open(width, true), invite, width);
            parent.press("Post").expectText(".card", "Welcome, everyone");

            grandparent
                    .follow("The Samples")
                    .expectText(".card:has(.unseen)", "Welcome, everyone")
                    .screenshot("evening-home-" + width);
            assertThat(grandparent.page.locator("header.masthead").textContent())
                    .contains("Photos")
                    .doesNotContain("Snippets");
            grandparent.follow("Notifications, 1 new").expectText("Sample parent published");
            reopenNextMonth(grandparent, width).go(home).expectText(".card", "Welcome, everyone");

            BrowserTab stranger =
                    open(width, true).go(home).expectText("h1", "Sign in").screenshot("evening-stranger-" + width);
            assertThat(stranger.page.content())
                    .contains("The Samples")
                    .doesNotContain("Sample parent", "Oma", "Welcome", "Photos");
        }
    }

    private String setUp(BrowserTab parent, String link, int width) {
        AtomicInteger taps = parent.countTaps();
        parent.go(link)
                .type("Your name", "Sample parent")
                .type("E-mail address", "parent@example.org")
                .type("Password", Site.PASSWORD)
                .press("Make my account")
                .type("Name of the site", "The Samples");
        assertThat(parent.field("Private").isChecked()).isTrue();
        parent.field("Snippets").uncheck();
        parent.checkAccessibility()
                .screenshot("evening-setup-" + width)
                .press("Save and invite people")
                .press("Copy")
                .expectText("button", "Copied")
                .screenshot("evening-invite-" + width);
        parent.expectText("#local-link", "only on this computer");
        assertThat(taps.get()).isBetween(1, 8);
        return (String) parent.page.evaluate("navigator.clipboard.readText()");
    }

    private BrowserTab join(BrowserTab grandparent, String invite, int width) {
        grandparent
                .go(invite)
                .expectText("Sample parent invites you to The Samples.")
                .type("Your name", "Oma Müller-Sample");
        PlaywrightAssertions.assertThat(grandparent.field("User name")).hasValue("oma_muller_sample");
        grandparent
                .type("E-mail address", "parent@example.org")
                .type("Password", Site.PASSWORD)
                .press("Make my account")
                .expectText("already has an account")
                .expectErrorStatus(409)
                .screenshot("evening-join-" + width);
        return grandparent
                .type("E-mail address", "oma@example.org")
                .press("Make my account")
                .expectText("Welcome, Oma Müller-Sample");
    }

    /** Opens another browser with only the cookies that last for more than 45 days. */
    private BrowserTab reopenNextMonth(BrowserTab tab, int width) {
        long nextMonth = Instant.now().plus(Duration.ofDays(45)).getEpochSecond();
        BrowserTab later = open(width, true);
        later.page
                .context()
                .addCookies(tab.page.context().cookies().stream()
                        .filter(cookie -> cookie.expires > nextMonth)
                        .toList());
        return later;
    }
}
