package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A member who knows no Markdown writes a post, and loses neither it nor its text to a mistake, using only what is on the screen. */
class LetterIT extends BrowserTest {
    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void aLetterIsShownAsItWasTyped(int width) {
        BrowserTab tab = openAs(site.newMember(), width, true).create("Post").type("Title", "A letter");
        tab.field("Text").click();

        tab.press("Heading")
                .write("Dear all\n")
                .write("It is\n3. Oktober\nand 2 * 3 < 7, so it is ")
                .press("Bold")
                .write("cold")
                .press("Bold")
                .write(".\n\nBring:\n");
        tab.press("List").write("socks\ntea\n\n");
        tab.page
                .waitForFileChooser(() -> tab.press("Picture"))
                .setFiles(HolidayIT.photos(2, "10").toArray(FilePayload[]::new));
        tab.expectText("Uploaded: 2 of 2").screenshot("letter-editor-" + width);

        assertThat(tab.page.locator("main").innerText()).doesNotContain("**", "/media/", "![", "\\");
        assertThat(tab.page.locator(".document img[src]").count()).isEqualTo(2);
        tab.press("Publish").expectText("Published.").screenshot("letter-" + width);
        assertThat(tab.page
                        .locator(".post .prose")
                        .innerHTML()
                        .replace("\n", "")
                        .replaceAll("<(h2|img) [^>]*", "<$1"))
                .isEqualTo(
                        "<h2>Dear all</h2><p>It is<br>3. Oktober<br>and 2 * 3 &lt; 7, so it is <strong>cold</strong>.</p>"
                                + "<p>Bring:</p><ul><li>socks</li><li>tea</li></ul><p><img></p><p><img></p>");
        assertThat(tab.page
                        .locator(".post img[width='400'], .post img[width='300']")
                        .evaluateAll("all => all.map(image => image.getAttribute('width'))"))
                .isEqualTo(List.of("400", "300"));
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void aGermanBrowserGetsGermanPagesAndEmail(int width) {
        String email = Site.unique("oma") + "@example.org";
        String invite =
                site.admin().api().send("POST", "/api/v2/invites").expect(201).string("url");
        BrowserTab tab = open(width, true, "de-DE")
                .go(invite)
                .type("Dein Name", "Oma Muster")
                .type("E-Mail-Adresse", email)
                .type("Passwort", Site.PASSWORD)
                .press("Mein Konto erstellen")
                .expectText("Willkommen, Oma Muster.")
                .create("Beitrag")
                .type("Titel", "Ein Brief");
        tab.field("Text").click();

        tab.press("Überschrift")
                .write("Ihr Lieben\n")
                .write("Es ist der\n3. Oktober\nund ")
                .press("Fett");
        tab.write("kalt")
                .press("Fett")
                .write(".\n\nBringt mit:\n")
                .press("Liste")
                .write("Socken\nTee\n\n");
        tab.page
                .waitForFileChooser(() -> tab.press("Bild"))
                .setFiles(HolidayIT.photos(2, "10").toArray(FilePayload[]::new));
        tab.expectText("Hochgeladen: 2 von 2").screenshot("letter-editor-de-" + width);
        assertThat(tab.page.locator("main").innerText()).doesNotContain("**", "/media/", "![");
        tab.press("Veröffentlichen").expectText("Veröffentlicht.").screenshot("letter-de-" + width);

        assertThat(tab.page.locator(".post .prose").innerHTML().replace("\n", ""))
                .contains(
                        "Ihr Lieben</h2><p>Es ist der<br>3. Oktober<br>und <strong>kalt</strong>.</p>", "<li>Tee</li>");
        assertThat(tab.page.locator(".post .prose img").count()).isEqualTo(2);
        assertThat(mail.await(email, "bestätigen").text()).contains("Diese Adresse");
    }

    @Test
    void eachParagraphStartsOnTheSideOfItsOwnScript() {
        TestMember author = site.newMember();
        TestResponse post = author.publishPost(Map.of("title", "Greetings", "content", "Hello!\n\nשלום!\n\nمرحبا!"));

        BrowserTab tab = open(PHONE, true).go(post.string("url")).screenshot("right-to-left");

        assertThat(tab.page.locator(".post .prose p").evaluateAll("""
                        all => all.map(paragraph => {
                          const first = new Range();
                          first.setStart(paragraph.firstChild, 0);
                          first.setEnd(paragraph.firstChild, 1);
                          return first.getBoundingClientRect().left > innerWidth * 0.8 ? 'right' : 'left';
                        })""")).isEqualTo(List.of("left", "right", "right"));
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void aPostThatIsDeletedOrRewrittenByAccidentComesBack(int width) {
        TestMember author = site.newMember();
        TestResponse post =
                author.publishPost(Map.of("title", "The plan", "content", "We meet at the **old mill** at noon."));
        BrowserTab tab = openAs(author, width, true).go(post.string("url"));
        AtomicInteger taps = tab.countTaps();

        tab.follow("Delete")
                .press("Delete")
                .expectText("Moved to the bin")
                .screenshot("mistake-undo-" + width)
                .press("Undo")
                .expectText("h1", "The plan");
        tab.follow("Delete").press("Delete").expectText("Moved to the bin");
        taps.set(0);
        tab.page.locator(".account .menu:not(.create) summary").click();
        tab.screenshot("menu-" + width)
                .follow("Bin")
                .expectText("The plan")
                .screenshot("mistake-bin-" + width)
                .press("Restore")
                .expectText("h1", "The plan");
        assertThat(taps.get()).isEqualTo(3);

        tab.follow("Edit")
                .type("Text", "We meet at the bridge at noon.")
                .press("Save")
                .follow("Earlier versions")
                .follow("Version 1");
        tab.expectText(".bio del", "old mill")
                .screenshot("mistake-version-" + width)
                .press("Restore this version")
                .expectText(".prose strong", "old mill");
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void theTextOfATabThatDiesIsOfferedToItsAuthorAlone(int width) {
        TestMember author = site.newMember();
        BrowserTab dying = openAs(author, width, true).create("Post").type("Title", "Half done");
        dying.field("Who can see it").selectOption("members");
        dying.field("Text").click();
        dying.write("A long story\n1. so far");
        dying.page.waitForFunction("() => localStorage.length > 0");
        assertThat(dying.page.evaluate("JSON.stringify(localStorage)").toString())
                .doesNotContain("story", "Half");
        dying.page.close();
        BrowserTab tab = openBeside(dying);
        tab.page.context().clearCookies();

        tab.go("/auth/login").signIn(site.newMember().username()).create("Post");
        assertThat(tab.field("Text").textContent()).isEmpty();
        tab.go("/auth/logout")
                .press("Sign out")
                .go("/auth/login")
                .signIn(author.username())
                .create("Post");

        tab.expectText(".document", "A long story1. so far")
                .screenshot("mistake-restored-" + width)
                .press("Continue writing")
                .expectText(".document:focus", "A long story1. so far")
                .press("Publish")
                .expectText("h1", "Half done")
                .expectText(".byline .badge", "Members");
        assertThat(tab.page.evaluate("JSON.stringify(localStorage)").toString()).doesNotContain("autosave");
    }
}
