package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.SampleVideos;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A family shares a holiday, and corrects an album that was public by mistake, each using only what is on the screen. */
class HolidayIT extends BrowserTest {
    private static final String WORDS = "A week by the sea. It rained only once.";
    private static final int[][] SHAPES = {{400, 300}, {300, 400}, {480, 270}, {300, 300}, {900, 300}, {270, 480}};

    @AfterEach
    void reopenTheSite() {
        site.admin()
                .api()
                .put("/api/v2/admin/site", Map.of("privacy", "open", "sign_up", "default"))
                .expect(200);
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void fortyPhotosAndAVideoAreOneCardThatOthersAddToAndDownload(int width) throws IOException {
        site.admin()
                .api()
                .put("/api/v2/admin/site", Map.of("privacy", "private", "sign_up", "open"))
                .expect(200);
        TestMember grandparent = mail.confirmedMember(site);
        TestMember sibling = site.newMember();
        String title = Site.unique("Seaside ");
        BrowserTab parent = openAs(site.newMember(), width, true);

        share(parent, title, width);
        BrowserTab other =
                openAs(sibling, width, true).expectText(".card", WORDS).screenshot("holiday-home-" + width);
        assertThat(other.page.locator(".card").first().locator(".mosaic img").count())
                .isEqualTo(5);
        assertThat(other.page.locator(".card:has(.unseen)").count()).isEqualTo(1);
        other.follow("Notifications, 1 new")
                .expectText("published “" + title)
                .page
                .getByText(title)
                .click();
        other.follow("Add photos")
                .pick("Add photos", photos(5, "08"))
                .press("Share")
                .expectText("5 photos added");
        lookAndComment(other, width);

        downloadFromTheDigest(grandparent, title, width);

        parent.field("Select").check();
        IntStream.range(0, 6)
                .forEach(i -> parent.page.locator(".pick").nth(i * 2).click());
        parent.expectText("Selected: 6")
                .screenshot("holiday-select-" + width)
                .press("Delete")
                .expectText("h1", "Delete 6 photos?")
                .press("Delete")
                .expectText("6 photos deleted");
        parent.follow("Photos")
                .follow("Months")
                .expectText("h2", "2024")
                .page
                .getByText("July 2024")
                .click();
        parent.expectText(".gallery section:first-child h2", "July 2024").screenshot("holiday-july-" + width);
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void anAlbumThatWasPublicByMistakeIsHiddenWithItsPhotos(int width) {
        BrowserTab author = openAs(site.newMember(), width, true)
                .create("Photo")
                .pick("Add photos", photos(2, "09"))
                .type("Album title", "A mistake")
                .press("Share")
                .expectText(".badge", "Public");
        BrowserTab stranger = open(width, true).go(author.page.url()).expectText("h1", "A mistake");
        List<String> addresses = List.of(
                stranger.page.url(),
                stranger.page.locator(".justified a").first().getAttribute("href"),
                stranger.page.locator(".justified img").first().getAttribute("src"));

        author.follow("Edit").field("Who can see it").selectOption("members");
        author.press("Save").expectText("Saved.");
        addresses.forEach(address ->
                stranger.go(address).expectText("h1", "Sign in to see this").expectErrorStatus(404));
        author.follow("Delete").expectText("What about its 2 photos?").screenshot("mistake-delete-" + width);
    }

    private void share(BrowserTab parent, String title, int width) {
        AtomicInteger taps = parent.countTaps();
        List<FilePayload> files = new ArrayList<>(photos(40, "07"));
        files.add(new FilePayload(
                "IMG_0041.MOV",
                "video/quicktime",
                SampleVideos.turned(SampleVideos.make("mov", 4, "-pix_fmt yuv420p " + SampleVideos.HEVC))));
        parent.go("/")
                .create("Photo")
                .pick("Add photos or videos", files)
                .type("Album title", title)
                .type("A few words", WORDS);
        assertThat(
                        parent.page.evaluate(
                                "document.querySelector('.publish').getBoundingClientRect().bottom + scrollY - innerHeight + parseFloat(getComputedStyle(document.body).paddingBottom)"))
                .as("how far the audience and the button are below the first screen")
                .matches(pixels -> ((Number) pixels).doubleValue() <= 0);
        parent.screenshot("holiday-upload-" + width)
                .press("Share")
                .expectText("41 photos added")
                .screenshot("holiday-album-" + width);
        assertThat(taps.get()).isBetween(1, 5);
    }

    private void lookAndComment(BrowserTab tab, int width) {
        Locator dialog = tab.page.locator("dialog");
        tab.page.evaluate("window.samePage = true");
        tab.page.locator(".justified li:has(.video) a").click();
        Locator video = dialog.locator("video");
        video.waitFor(new Locator.WaitForOptions().setTimeout(120_000));
        assertThat(video.evaluate("""
            async video => {
              const event = name => new Promise(resolve => video.addEventListener(name, resolve, { once: true }));
              await video.play();
              while (video.currentTime < 0.2) await event('timeupdate');
              video.pause();
              video.currentTime = 3;
              await event('seeked');
              const canvas = new OffscreenCanvas(1, 2).getContext('2d');
              canvas.drawImage(video, 0, 0, 1, 2);
              const [red, , blue] = canvas.getImageData(0, 0, 1, 1).data;
              return `${video.videoWidth}x${video.videoHeight} at ${video.currentTime}, ${red > 2 * blue ? 'red' : 'not red'} on top`;
            }""")).isEqualTo("120x160 at 3, red on top");

        dialog.getByText("Like", new Locator.GetByTextOptions().setExact(true)).click();
        dialog.locator(".composer").scrollIntoViewIfNeeded();
        dialog.locator("[data-view=visual] .document").fill("What waves");
        dialog.locator(".composer .primary:text-is('Comment')").click();
        tab.expectText("dialog .comment", "What waves")
                .expectText("dialog", "1 like")
                .screenshot("holiday-video-" + width);

        String before = tab.page.url();
        dialog.getByText("Slideshow").click();
        tab.page.waitForURL(url -> !url.equals(before));
        tab.page.keyboard().press("Escape");
        dialog.getByLabel("Close").click();
        tab.page.waitForURL("**/albums/*");
        assertThat(tab.page.evaluate("window.samePage")).isEqualTo(true);

        // With every picture missing, each tile has the place that it had.
        String places =
                "[...document.querySelectorAll('.justified li')].map(tile => [tile.offsetLeft, tile.offsetTop - tile.parentElement.offsetTop, tile.offsetHeight]).join(' ')";
        Object loaded = tab.page.evaluate(places);
        tab.page.route(
                "**/media/**",
                route -> route.fulfill(new com.microsoft.playwright.Route.FulfillOptions().setStatus(204)));
        tab.page.reload();
        assertThat(tab.page.evaluate(places)).isEqualTo(loaded);
    }

    static List<FilePayload> photos(int count, String month) {
        return IntStream.range(0, count)
                .mapToObj(i -> new FilePayload(
                        "IMG_" + i + ".JPG",
                        "image/jpeg",
                        SampleMetadata.jpeg(
                                SampleImages.quarters(SHAPES[i % 6][0], SHAPES[i % 6][1]),
                                1,
                                String.format(Locale.ROOT, "2024:%s:%02d 09:%02d:00", month, 1 + i / 6, i))))
                .toList();
    }

    private void downloadFromTheDigest(TestMember grandparent, String title, int width) throws IOException {
        grandparent.api().send("POST", "/api/v2/me/digest").expect(202);
        BrowserTab phone = open(width, true)
                .go(mail.await(grandparent.email(), "1 new entry").link());
        phone.follow("Email me a sign-in link")
                .type("E-mail address", grandparent.email())
                .page
                .locator("main button")
                .click();
        phone.go(mail.await(grandparent.email(), "Sign in").link())
                .page
                .locator("main button")
                .click();
        phone.expectText("h1", title);
        assertThat(Zips.read(Files.readAllBytes(phone.page
                        .waitForDownload(() -> phone.follow("Download all"))
                        .path())))
                .hasSize(46);
    }
}
