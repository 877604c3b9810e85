package org.commonplace.browser;

import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.lang.annotation.Retention;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.commonplace.testing.Await;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs one end-to-end scenario for each blueprint, on a phone and on a desktop. */
class UserJourneysIT extends BrowserTest {
    @ParameterizedTest
    @ValueSource(ints = {PHONE, DESKTOP})
    @Retention(RUNTIME)
    @interface AtBothWidths {}

    private BrowserTab newMember(int width) {
        return openAs(site.newMember(), width, true);
    }

    @AtBothWidths
    void authSigningUpChangingTheProfileAndSigningOut(int width) {
        String name = Site.unique("sample");
        BrowserTab tab = open(width, true)
                .go("/")
                .follow("Join")
                .type("User name", name)
                .type("E-mail address", name + "@example.org");
        tab.type("Password", "short")
                .press("Make my account")
                .expectText("at least 8 characters")
                .expectErrorStatus(400);
        tab.type("Password", Site.PASSWORD).button("Make my account").dblclick();
        tab.expectText("Welcome, " + name);

        tab.go("/auth/settings")
                .type("Name", "Sample joiner")
                .press("Save profile")
                .expectText("Your profile is saved");
        tab.go("/auth/settings/picture")
                .chooseFiles("file", SampleImages.jpeg(300, 200))
                .press("Save picture")
                .expectText("Your picture is saved")
                .page
                .locator(".account .menu:not(.create) summary")
                .click();
        tab.checkAccessibility().follow("Sign out").press("Sign out").expectText("You are signed out");
    }

    @AtBothWidths
    void mainSearchingLikingCommentingAndFollowing(int width) {
        BrowserTab tab = newMember(width)
                .follow("Search")
                .type("Words to find", "loaves")
                .press("Search");
        tab.expectText(".card", "Sunday loaves")
                .follow("What a year of Sunday loaves taught me")
                .type("Your comment", "Half written");

        tab.page.locator("form.like button").click();
        tab.expectText("form.like [aria-pressed=true]", "like");
        assertThat(tab.field("Your comment").textContent()).isEqualTo("Half written");
        tab.press("Comment").expectText(".comment", "Half written");
        tab.go("/users/sample_cook").press("Follow").expectText("You are following");
    }

    @AtBothWidths
    void blogWritingWithAPreviewAndAPictureThroughAnEndedSession(int width) {
        TestMember member = site.newMember();
        BrowserTab tab = openAs(member, width, true).create("Post").type("Title", "A sample post");
        tab.field("Text").click();
        if (width == PHONE) {
            tab.press("More formatting");
        }
        tab.press("Markdown").type("Text", "Some *text*\n\n```java\nint x = 1;\n```");
        tab.press("Preview")
                .expectText("#preview .hljs-type", "int")
                .chooseFiles("file", SampleImages.jpeg(600, 400))
                .page
                .locator("#preview img")
                .waitFor();

        tab.page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("commonplace_session"));
        tab.press("Publish").expectText("This page keeps your form").expectErrorStatus(403);
        new BrowserTab(tab.page.waitForPopup(() -> tab.page.locator("#again a").click()), true)
                .signIn(member.username());
        tab.press("Send it again").expectText("Published.");

        assertThat(tab.page
                        .locator("article img.picture, .prose img")
                        .first()
                        .evaluate("async image => (await image.decode(), image.naturalWidth)"))
                .isEqualTo(600);
        tab.follow("Edit").type("Title", "A better title").press("Save").expectText("h1", "A better title");
    }

    @AtBothWidths
    void timelinePostingANoteThatNotifiesSomeone(int width) {
        TestMember reader = site.newMember();
        BrowserTab writer = newMember(width).follow("Timeline");
        writer.type("A short note", "Hello @" + reader.username());
        writer.press("Post").expectText(".card", "Hello");

        openAs(reader, width, true).follow("Notifications, 1 new").expectText("mentioned you");
    }

    @AtBothWidths
    void groupsMakingOneAndSharingPhotosWithIt(int width) {
        TestMember cousin = site.newMember();
        BrowserTab tab = newMember(width)
                .follow("Members")
                .follow("Groups")
                .type("Name of the group", "Cousins")
                .press("Make the group")
                .expectText("Add members");
        tab.page
                .locator(".candidates li", new Page.LocatorOptions().setHasText(cousin.username()))
                .locator("button")
                .click();
        tab.expectText("is now in the group").create("Photo").chooseFiles("file", SampleImages.jpeg(900, 600));
        assertThat(tab.page.locator(".publish .groups").isVisible()).isFalse();
        tab.field("Who can see it").selectOption("groups");
        tab.checkAccessibility()
                .screenshot("groups-upload-" + width)
                .press("Share")
                .expectText(".byline .badge", "Cousins");

        open(width, true)
                .go(tab.page.url())
                .expectErrorStatus(404)
                .expectText("h1", "Sign in to see this")
                .screenshot("groups-sign-in-" + width)
                .follow("Sign in")
                .signIn(cousin.username())
                .follow("Cousins")
                .expectText(".card", "Cousins")
                .screenshot("groups-stream-" + width);
    }

    @AtBothWidths
    void snippetsPublishingTwoFilesAndLinkingToLines(int width) {
        BrowserTab tab = newMember(width)
                .create("Snippet")
                .type("File name", "count.py")
                .type("Text", "for n in range(3):\n    print(n)\n")
                .press("Add another file");
        tab.page.locator("textarea:visible").last().fill("Second");
        tab.checkAccessibility().press("Publish").expectText(".hljs-keyword", "for");

        tab.page.locator("#L2").click();
        assertThat(tab.page.url()).endsWith("#L2");
        tab.press("Copy").expectText("button", "Copied");
        assertThat(tab.page.evaluate("navigator.clipboard.readText()")).isEqualTo("for n in range(3):\n    print(n)\n");
        tab.follow("Edit")
                .type("Text", "print(3)")
                .press("Save")
                .follow("History")
                .expectText("count.py");
    }

    @AtBothWidths
    void photosUploadingThroughABadFileAndALostConnection(int width) {
        BrowserTab tab = newMember(width).create("Photo").type("Album title", "A sample album");
        List<String> offsets = new CopyOnWriteArrayList<>();
        tab.page.route("**/uploads/part*", route -> {
            offsets.add(route.request().url().replaceFirst(".*offset=", ""));
            if (offsets.size() == 2) {
                route.abort("connectionreset");
            } else {
                route.resume();
            }
        });
        byte[] twice = SampleImages.jpeg(600, 900);
        tab.chooseFiles(
                        "file",
                        Arrays.copyOf(SampleImages.jpeg(900, 600), 5 << 20),
                        SampleMetadata.ascii("no picture"),
                        twice,
                        twice)
                .expectText("Uploaded: 2 of 2")
                .expectText("This is not a JPEG")
                .expectText("You chose this file twice")
                .expectErrorStatus(400)
                .screenshot("upload-problems-" + width);
        assertThat(tab.errors.removeIf(error -> error.contains("ERR_CONNECTION_RESET")))
                .isTrue();
        assertThat(offsets).containsExactly("0", "4194304", "4194304");
        tab.press("Share").expectText("2 photos added");

        tab.page.locator(".justified a").first().click();
        tab.expectText("dialog", "Next →").page.keyboard().press("ArrowRight");
        tab.expectText("dialog", "← Previous").page.keyboard().press("Escape");
        tab.page.waitForURL("**/albums/*");
        PlaywrightAssertions.assertThat(tab.page.locator("dialog")).isHidden();
    }

    @AtBothWidths
    void recipesWritingScalingCookingAndShopping(int width) {
        BrowserTab tab = newMember(width)
                .create("Recipe")
                .type("Title", "Porridge")
                .type("Ingredients", "¾ cup oats\nsalt to taste")
                .type("Steps", "Stir.\nWait.");
        tab.type("Servings", "2").checkAccessibility().press("Publish").expectText("¾ cup oats");

        tab.page.locator("#portion").fill("4");
        tab.page.locator("#portion").press("Enter");
        tab.expectText("1½ cups oats")
                .follow("Cook")
                .expectText("Back to the recipe")
                .page
                .locator(".method input")
                .first()
                .check();
        tab.follow("← Back to the recipe").press("Add to shopping list").expectText(".tick", "1½ cups oats");
    }

    @AtBothWidths
    void projectsAddingOneAndSeeingItsCharts(int width) {
        String name = repository().name();
        BrowserTab tab = openAs(site.admin(), width, true)
                .follow("Projects")
                .type("Its name on GitHub", name)
                .press("Add")
                .expectText("being copied");

        Await.until(
                "its issues are copied",
                () -> tab.go(tab.page.url()).page.content().contains("Issue &lt;40&gt;"));
        tab.page.waitForFunction(
                "() => [...document.querySelectorAll('canvas')].filter(canvas => Chart.getChart(canvas)).length >= 3");
        tab.checkAccessibility().press("Remove from this site").expectText("Removed.");
    }

    @AtBothWidths
    void adminInvitingSomeoneAndDisablingThem(int width) {
        String name = Site.unique("sample");
        BrowserTab tab = openAs(site.admin(), width, true)
                .go("/admin/")
                .expectText("h1", "Admin")
                .go("/admin/invites")
                .press("Make a link to hand over")
                .expectText("Copy it now");

        open(width, true)
                .go(tab.page.locator("#secret").inputValue())
                .type("User name", name)
                .type("E-mail address", name + "@example.org")
                .type("Password", Site.PASSWORD)
                .press("Make my account")
                .expectText("Welcome");
        tab.go("/admin/users")
                .type("User name or address", name)
                .press("Find")
                .follow(name)
                .press("Disable")
                .expectText("Saved.");
    }

    @AtBothWidths
    void apiBrowsingTheReferenceAndMakingAToken(int width) {
        BrowserTab tab = newMember(width).follow("API").follow("posts");
        tab.page.getByText("Create one post").click();
        tab.follow("PostChange").expectText("h3:target", "PostChange");

        tab.page
                .locator("main")
                .getByText("Settings", new Locator.GetByTextOptions().setExact(true))
                .click();
        String token = tab.type("Name of a new token", "Sample")
                .press("Make a token")
                .expectText("Copy it now")
                .page
                .locator("#secret")
                .inputValue();
        site.anonymous().withToken(token).get("/api/v2/me").expect(200);
    }
}
