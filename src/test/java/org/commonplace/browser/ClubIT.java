package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A secretary makes the site the club's own, using only what is on the screen. */
class ClubIT extends BrowserTest {
    private static final byte[] MINUTES = SampleMetadata.ascii("%PDF-1.4\n% Sample minutes\n%%EOF\n");

    private TestMember secretary;

    @BeforeEach
    void appointTheSecretary() {
        secretary = site.newMember();
        site.makeAdmin(secretary);
    }

    /** The pages in the menu and the pins go with the secretary's account. */
    @AfterEach
    void restoreTheSite() {
        closeTabs(); // An open page would go on asking for the comments of an entry that is deleted here.
        TestClient admin = site.admin().api();
        admin.delete("/api/v2/admin/users/" + secretary.username()).expect(204);
        admin.delete("/api/v2/admin/site/logo").expect(204);
        admin.put("/api/v2/admin/site", Map.of("accent", "", "css", "")).expect(200);
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void aSecretarySetsUpTheClubsSite(int width) {
        TestMember treasurer = site.newMember();
        secretary.makeGroup("Committee", treasurer);
        BrowserTab tab = openAs(secretary, width, true);

        chooseLogoAndColour(tab, width);
        putRulesInTheMenu(tab, width);
        pinANotice(tab, width);
        String minutes = shareTheMinutes(tab);

        BrowserTab member = openAs(site.newMember(), width, true);
        checkTheHomePage(member, width);
        member.follow("Rules").expectText(".prose", "Bring a towel").screenshot("club-rules-" + width);
        assertThat(member.page.request().get(minutes).status()).isEqualTo(404);
        assertThat(site.anonymous().get(minutes).status()).isEqualTo(404);

        BrowserTab committee = openAs(treasurer, width, true).follow("Minutes of the committee");
        assertThat(committee
                        .page
                        .waitForDownload(
                                () -> committee.page.getByText("minutes.pdf").click())
                        .path())
                .hasBinaryContent(MINUTES);
    }

    @Test
    void anAdminUndoesCssThatHidesEverything() {
        secretary
                .api()
                .put("/api/v2/admin/site", Map.of("css", "html, * { display: none !important }"))
                .expect(200);
        BrowserTab tab = open(390, true).go("/");
        assertThat(tab.page.locator("main").isVisible()).isFalse();

        tab.go("/admin/")
                .signIn(secretary.username())
                .follow("Appearance")
                .type("Custom CSS", "")
                .press("Save")
                .expectText("Saved.");

        tab.go("/").expectText("Latest");
    }

    private static void chooseLogoAndColour(BrowserTab tab, int width) {
        openAccountMenu(tab)
                .follow("Admin")
                .follow("Appearance")
                .type("Accent colour", "#ffa500")
                .pick("Logo", List.of(new FilePayload("logo.png", "image/png", sampleLogo())))
                .press("Save")
                .expectText("Saved.")
                .screenshot("club-appearance-" + width);
    }

    private static void putRulesInTheMenu(BrowserTab tab, int width) {
        openAccountMenu(tab)
                .follow("Pages")
                .follow("New page")
                .type("Title", "Rules")
                .type("Text", "Bring a towel, and be on time.")
                .screenshot("club-page-editor-" + width)
                .press("Publish")
                .expectText("added to the menu");
        openAccountMenu(tab).follow("Pages").expectText("#in-menu", "Rules").screenshot("club-pages-" + width);
    }

    private static void pinANotice(BrowserTab tab, int width) {
        tab.create("Post")
                .type("Title", "The hall is closed in August")
                .type("Text", "Training moves to the park.")
                .press("Publish")
                .expectText("Published.")
                .screenshot("club-notice-" + width)
                .press("Pin to the home page")
                .expectText(".pinned", "The hall is closed");
    }

    /** Returns the address of the file. */
    private static String shareTheMinutes(BrowserTab tab) {
        tab.create("Post")
                .type("Title", "Minutes of the committee")
                .pick("Attach a file", List.of(new FilePayload("minutes.pdf", "application/pdf", MINUTES)))
                .expectText("Uploaded: 1 of 1");
        tab.field("Who can see it").selectOption("groups");
        tab.field("Committee").check();
        tab.press("Publish").expectText(".byline", "Committee");
        return tab.page.locator(".post .prose a").getAttribute("href");
    }

    /** Orange is too light for text on paper, so the accessibility check passes only if the site has made it darker. */
    private static void checkTheHomePage(BrowserTab member, int width) {
        member.expectText(".pinned", "The hall is closed").screenshot("club-home-" + width);
        assertThat(member.page.locator(".card").first().textContent()).contains("The hall is closed");
        assertThat(member.page.content()).doesNotContain("Minutes");
        assertThat(member.page.locator(".brand .logo").evaluate("logo => logo.naturalWidth"))
                .isEqualTo(144);
        assertThat(member.page
                        .locator(".sections a")
                        .evaluateAll("links => new Set(links.map(link => link.offsetTop)).size"))
                .as("rows of the menu")
                .isEqualTo(1);

        member.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        Locator pinned = member.page.locator(".pinned");
        PlaywrightAssertions.assertThat(pinned).hasCSS("border-top-color", "rgb(255, 165, 0)");
        member.checkAccessibility().screenshot("club-home-dark-" + width);
    }

    private static BrowserTab openAccountMenu(BrowserTab tab) {
        tab.page.locator(".account .menu:not(.create) summary").click();
        return tab;
    }

    /** Draws a dark blue ring round an orange disc, on a transparent background. */
    private static byte[] sampleLogo() {
        return SampleImages.encode(
                SampleImages.draw(400, 400, BufferedImage.TYPE_INT_ARGB, (x, y) -> {
                    double radius = Math.hypot(x - 200, y - 200);
                    return radius < 90 ? 0xFFFFA500 : radius > 130 && radius < 190 ? 0xFF14285A : 0;
                }),
                "png");
    }
}
