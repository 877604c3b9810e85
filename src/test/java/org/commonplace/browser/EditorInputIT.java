package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Route;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks the ways in which text gets into the editor, by the Markdown that its form would send. */
class EditorInputIT extends BrowserTest {
    private static final String TRANSFER = """
        (editor, [type, data]) => {
          const transfer = new DataTransfer();
          if (type === 'file') transfer.items.add(new File([Uint8Array.from(atob(data), c => c.charCodeAt(0))], 'a.jpg', { type: 'image/jpeg' }));
          else transfer.setData(type, data);
          const { x, y } = editor.getBoundingClientRect();
          editor.dispatchEvent(%s);
        }""";
    private static final String PASTE = TRANSFER.formatted(
            "new ClipboardEvent('paste', { clipboardData: transfer, bubbles: true, cancelable: true })");
    private static final String DROP = TRANSFER.formatted(
            "new DragEvent('drop', { dataTransfer: transfer, clientX: x + 30, clientY: y + 25, bubbles: true, cancelable: true })");

    private static final Map<String, String> PASTED = Map.of(
            "<span style='white-space: pre-wrap'>Two\nlines</span>",
            "Two\\\nlines",
            """
            <html><head><style>p.MsoNormal {margin:0}</style></head><body><p class=MsoTitle>Minutes</p>
            <p class=MsoNormal><b><span style='font-family:Arial;color:red'>Present</span></b><o:p></o:p></p><p class=MsoNormal><o:p>&nbsp;</o:p></p>
            <p style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>1.<span>&nbsp; </span></span><![endif]>Money</p>
            <p style='mso-list:l0 level2 lfo1'><span style='mso-list:Ignore'>o</span>Fees</p>
            <p style='mso-list:l0 level1 lfo1'><span style='mso-list:Ignore'>2.</span>Dinner<img src="file:///C:/a.png"></p></body></html>""",
            "# Minutes\n\n**Present**\n\n1. Money\n   - Fees\n2. Dinner",
            """
            <b style="font-weight:normal" id="docs-internal-guid-1"><h2><span style="font-weight:700">Plan</span></h2>
            <p><span style="font-weight:700">Bold</span><span style="font-weight:400"> and </span><span style="font-style:italic">slanted</span></p>
            <ul><li><p><span>One</span></p></li><li><p><span>Two</span></p></li></ul></b>""",
            "## Plan\n\n**Bold** and *slanted*\n\n- One\n- Two",
            """
            <div class="ad"><script>alert(1)</script><p onclick="x()"><font color=red>See</font> <a href="https://example.org/a">this</a> <a href="javascript:x()">not</a></p></div>
            <table><tr><td colspan=2>Both</td></tr><tr><td>a</td><td>b|c</td></tr></table><pre>if (a) {<br>  b();<br>}</pre>""",
            "See [this](https://example.org/a) not\n\n| Both |  |\n| --- | --- |\n| a | b\\|c |\n\n```\nif (a) {\n  b();\n}\n```");

    private TestMember author;
    private BrowserTab tab;

    @BeforeEach
    void openTheEditor() {
        author = site.newMember();
        tab = openAs(author, DESKTOP, true).create("Post");
        tab.field("Text").click();
    }

    @Test
    void theTextBoxStillWorksIfTheEditorCannotBeLoaded() {
        tab.page.route("**/editor/editor.mjs*", Route::abort);
        tab.page.onConsoleMessage(message -> tab.errors.removeIf(error -> error.contains("net::ERR_FAILED")));
        tab.page.waitForConsoleMessage(() -> {
            tab.page.reload();
            tab.page.locator("textarea[name=content]").fill("Still **here**");
        });

        tab.type("Title", "Without the editor").press("Publish").expectText(".prose strong", "here");
    }

    @Test
    void pastingAndDroppingKeepTheStructureAndNothingElse() {
        PASTED.forEach((html, markdown) -> {
            tab.field("Text").evaluate(PASTE, List.of("text/html", html));
            assertThat(source()).isEqualTo(markdown);
            keys("Control+z");
        });
        tab.field("Text").evaluate(PASTE, List.of("text/plain", "1. *a*\r\nb\r\n\r\nc"));
        for (String gesture : List.of(PASTE, DROP)) {
            tab.field("Text")
                    .evaluate(
                            gesture,
                            List.of(
                                    "file",
                                    Base64.getEncoder().encodeToString(SampleImages.jpeg(gesture.length(), 40))));
            tab.expectText(gesture.equals(PASTE) ? "Uploaded: 1 of 1" : "Uploaded: 2 of 2");
        }

        assertThat(source().replaceAll("\\(/media/.*?\\)", "")).isEqualTo("1\\. \\*a\\*\n\n![]\n\nb\n\nc\n\n![]");
    }

    @Test
    void everythingWorksFromTheKeyboardAndThroughAnInputMethod() {
        String tag = Site.unique("t");
        author.publishPost(Map.of("tags", List.of(tag)));
        compose("にほ", "日本");
        tab.write(" #" + tag.substring(0, 9)).expectText("[role=option]", tag);
        keys("ArrowDown", "Enter", "Control+k");
        tab.checkAccessibility().write("example.org/a\n").write("\n");
        keys("Shift+Tab", "End", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft", "Enter");
        tab.write("a");
        keys("Tab", "Control+b");
        tab.write("b").checkAccessibility().screenshot("editor-table").press("Remove the row");
        keys("Control+z");

        assertThat(source())
                .isEqualTo("日本 #" + tag
                        + " [example.org/a](https://example.org/a)\n\n| a | **b** |\n| --- | --- |\n|  |  |\n|  |  |");
        tab.press("Markdown")
                .type("Text", "> *changed*")
                .press("Markdown")
                .expectText(".document blockquote em", "changed");
    }

    @Test
    void aPageWithoutAFormDoesNotLoadTheEditor() {
        tab.go("/").expectText("Latest");

        assertThat(tab.page
                        .evaluate("performance.getEntriesByType('resource').map(each => each.name).join()")
                        .toString())
                .contains("site.js")
                .doesNotContain("prosemirror");
    }

    private void compose(String reading, String text) {
        CDPSession browser = tab.page.context().newCDPSession(tab.page);
        browser.send(
                "Input.imeSetComposition",
                com.google.gson.JsonParser.parseString(
                                "{text: '%s', selectionStart: 2, selectionEnd: 2}".formatted(reading))
                        .getAsJsonObject());
        tab.page.keyboard().insertText(text);
    }

    private void keys(String... keys) {
        Stream.of(keys).forEach(tab.page.keyboard()::press);
    }

    private String source() {
        return tab.page.locator("#content").inputValue();
    }
}
