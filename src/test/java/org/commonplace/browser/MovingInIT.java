package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.LoadState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Test;

/** A member brings a Takeout in two zips to the site, on a phone. */
class MovingInIT extends BrowserTest {
    @Test
    void anUploadContinuesAfterALostConnectionAndEndsInAReportThatCanBeUndone() {
        TestMember member = site.newMember();
        byte[] padding = new byte[9 << 20];
        new Random(1).nextBytes(padding);
        byte[] first =
                SampleExport.takeout(3).with("Takeout/Drive/large.bin", padding).zip();
        byte[] second = new SampleExport()
                .with("Takeout/Google Photos/Garden/a.jpg", SampleExport.picture())
                .with("Takeout/Google Photos/Archive/b.jpg", SampleExport.picture())
                .zip();
        BrowserTab tab = openAs(member, 390, true)
                .go("/imports")
                .expectText("How to get an export")
                .screenshot("import-upload");
        List<String> parts = new ArrayList<>();
        tab.page.route("**/uploads/part?*", route -> {
            parts.add(route.request().url().replaceFirst(".*offset=", ""));
            if (parts.size() == 2) {
                route.abort();
            } else {
                route.resume();
            }
        });

        tab.page.waitForLoadState(LoadState.NETWORKIDLE);
        tab.pick(
                        "The export",
                        List.of(
                                new FilePayload("takeout-001.zip", "application/zip", first),
                                new FilePayload("takeout-002.zip", "application/zip", second)))
                .press("Upload")
                .expectText(".planned", "4 photos")
                .expectText(".planned", "only their author sees them")
                .screenshot("import-preview");

        assertThat(parts).containsExactly("0", "4194304", "4194304", "8388608", "0");
        assertThat(tab.errors.removeIf(error -> error.contains("net::ERR_FAILED")))
                .isTrue();
        tab.field("Who can see it").selectOption("members");
        tab.press("Import").expectText(".totals", "5 photos").screenshot("import-report");
        tab.follow("Skipped (1)").expectText(".report", "large.bin");
        tab.page.getByText("Undo the import").click();
        tab.press("Move all of it to the bin")
                .expectText("h1", "The import is undone")
                .follow("the bin")
                .expectText(".trash", "Garden");
    }
}
