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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.testing.Site;

/** Drives a browser page through its visible labels, as a person would, and records the errors that occur in it. */
final class Tab {
    private static final String AXE = Disk.call(() -> {
        try (InputStream script = Tab.class.getResourceAsStream("/axe.min.js")) {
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

    final Page page;
    final List<String> errors = new ArrayList<>();
    private final boolean scripts;

    Tab(Page page, boolean scripts) {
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

    Tab go(String address) {
        page.navigate(address);
        return this;
    }

    Tab signIn(String username) {
        return type("User name or e-mail address", username)
                .type("Password", Site.PASSWORD)
                .press("Sign in")
                .awaitLeaving("/auth/login");
    }

    Tab type(String label, String text) {
        field(label).fill(text);
        return this;
    }

    Locator field(String label) {
        return page.locator("main")
                .getByLabel(Pattern.compile("^\\s*" + label + "(\\s|$)"))
                .filter(new Locator.FilterOptions().setVisible(true))
                .first();
    }

    Tab chooseFiles(String field, byte[]... pictures) {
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

    Tab press(String name) {
        button(name).click();
        return this;
    }

    Tab follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        return this;
    }

    /** Opens the form for a new entry through the menu in the page header. */
    Tab create(String kind) {
        page.locator(".menu.create summary").click();
        return follow(kind);
    }

    Tab expectText(String text) {
        return expectText("main", text);
    }

    /** Waits for the text and then, if scripts are enabled, checks the page's accessibility. */
    Tab expectText(String css, String text) {
        page.locator(css)
                .filter(new Locator.FilterOptions().setHasText(text))
                .first()
                .waitFor();
        page.waitForLoadState();
        return scripts ? checkAccessibility() : this;
    }

    Tab checkAccessibility() {
        findings().forEach(finding -> errors.add(finding + " at " + page.url()));
        return this;
    }

    List<?> findings() {
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate(AXE + ";undefined");
        }
        return (List<?>) page.evaluate(FINDINGS);
    }

    /** Asserts that Chromium logged this error status on the console, and removes it from the recorded errors. */
    Tab expectErrorStatus(int status) {
        assertThat(errors.removeIf(fault -> fault.contains("responded with a status of " + status)))
                .isTrue();
        return this;
    }

    private Tab awaitLeaving(String path) {
        page.waitForURL(url -> !url.contains(path));
        return this;
    }
}
