package org.commonplace.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.Site;

/** Drives a browser page through its visible labels, as a person would, and records the errors that occur in it. */
final class BrowserTab {
    private static final String AXE = Disk.call(() -> {
        try (InputStream script = BrowserTab.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), UTF_8);
        }
    });

    /** If a menu is open, only the menu is checked, because it is meant to cover the content under it. */
    private static final String FINDINGS = """
            async () => (await axe.run(document.querySelector('details.menu[open]') ?? document, { resultTypes: ['violations'], preload: false, rules: { 'target-size': { enabled: true } } })).violations
              .filter(finding => ['serious', 'critical'].includes(finding.impact))
              .map(finding => `${finding.id}: ${finding.nodes[0].html}`)
              .concat(document.documentElement.scrollWidth > innerWidth ? ['the page is wider than the window'] : [])
            """;

    /** The site breaks a word that does not fit, so a label that is too long shows as a word on two lines, or as clipped text. */
    private static final String OVERFLOWS = """
            () => {
              const found = document.documentElement.scrollWidth > innerWidth ? ['the page is wider than the window'] : [];
              for (const label of document.querySelectorAll('button, .button, nav a, .caption, summary, th, dt, .badge, h1')) {
                if (!label.checkVisibility() || label.clientWidth <= 1) continue;
                if (label.scrollWidth > label.clientWidth + 1) found.push(`clipped: ${label.textContent.trim()}`);
                const texts = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
                for (let text; text = texts.nextNode();) {
                  for (const word of text.data.matchAll(/\\p{Script=Latin}{3,}/gu)) {
                    const range = new Range();
                    range.setStart(text, word.index);
                    range.setEnd(text, word.index + word[0].length);
                    if (range.getClientRects().length > 1 && !text.parentElement.closest('[dir=auto], bdi, [translate=no], code')) found.push(`broken: ${word[0]}`);
                  }
                }
              }
              return [...new Set(found)];
            }""";

    final Page page;
    final List<String> errors = new ArrayList<>();
    private final boolean scripts;

    BrowserTab(Page page, boolean scripts) {
        this.page = page;
        this.scripts = scripts;
        page.onPageError(errors::add);
        // Chromium also reports Content-Security-Policy violations on the console.
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    BrowserTab go(String address) {
        page.navigate(address);
        return this;
    }

    BrowserTab signIn(String username) {
        return type("User name or e-mail address", username)
                .type("Password", Site.PASSWORD)
                .press("Sign in")
                .awaitLeaving("/auth/login");
    }

    BrowserTab type(String label, String text) {
        field(label).fill(text);
        return this;
    }

    /** Waits for the visual editor, if the field gets one. */
    Locator field(String label) {
        Locator field = visibleField(label);
        if (scripts) {
            field.evaluate("""
                async field => {
                  const editor = field.closest('.editor-field');
                  editor?.scrollIntoView({ block: 'nearest' });
                  while (editor && !editor.dataset.view) await new Promise(requestAnimationFrame);
                }""");
        }
        return field;
    }

    /** Types into whatever has the focus, key by key. */
    BrowserTab write(String text) {
        page.keyboard().type(text);
        return this;
    }

    private Locator visibleField(String label) {
        return page.locator("main")
                .getByLabel(Pattern.compile("^\\s*" + label + "(\\s|$)"))
                .filter(new Locator.FilterOptions().setVisible(true))
                .first();
    }

    BrowserTab chooseFiles(String field, byte[]... pictures) {
        page.locator("#" + field)
                .setInputFiles(Stream.of(pictures)
                        .map(bytes -> new FilePayload("sample.jpg", "image/jpeg", bytes))
                        .toArray(FilePayload[]::new));
        return this;
    }

    Locator button(String name) {
        return page.locator("main")
                .getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    BrowserTab press(String name) {
        button(name).click();
        return this;
    }

    BrowserTab follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        return this;
    }

    /** Opens the form for a new entry through the menu in the page header. */
    BrowserTab create(String kind) {
        page.locator(".menu.create summary").click();
        return follow(kind);
    }

    BrowserTab expectText(String text) {
        return expectText("main", text);
    }

    /** Waits for the text and then, if scripts are enabled, checks the page's accessibility. */
    BrowserTab expectText(String css, String text) {
        page.locator(css)
                .filter(new Locator.FilterOptions().setHasText(text))
                .first()
                .waitFor();
        page.waitForLoadState();
        return scripts ? checkAccessibility() : this;
    }

    /** Saves the whole page in {@code target/screens}. */
    BrowserTab screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(BuildSupport.TARGET.resolve("screens/" + name + ".png")));
        return this;
    }

    BrowserTab checkAccessibility() {
        findings().forEach(finding -> errors.add(finding + " at " + page.url()));
        return this;
    }

    List<?> findings() {
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate(AXE + ";undefined");
        }
        return (List<?>) page.evaluate(FINDINGS);
    }

    List<?> overflows() {
        return (List<?>) page.evaluate(OVERFLOWS);
    }

    /** Asserts that Chromium logged this error status on the console, and removes it from the recorded errors. */
    BrowserTab expectErrorStatus(int status) {
        assertThat(errors.removeIf(fault -> fault.contains("responded with a status of " + status)))
                .isTrue();
        return this;
    }

    private BrowserTab awaitLeaving(String path) {
        page.waitForURL(url -> !url.contains(path));
        return this;
    }

    /** Counts the taps and clicks in this tab from the next page on. */
    AtomicInteger countTaps() {
        AtomicInteger taps = new AtomicInteger();
        page.exposeFunction("tapped", arguments -> taps.incrementAndGet());
        page.addInitScript("addEventListener('pointerdown', () => tapped(), true)");
        return taps;
    }

    /** Taps the button of a file field, and chooses the files in the picker that opens. */
    BrowserTab pick(String label, List<FilePayload> files) {
        page.waitForFileChooser(() -> field(label).click()).setFiles(files.toArray(FilePayload[]::new));
        return this;
    }
}
