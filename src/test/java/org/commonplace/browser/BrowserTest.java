package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.MockGitHub;
import org.commonplace.testing.Ports;
import org.commonplace.testing.SampleConfig;
import org.commonplace.testing.SharedSiteTest;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Base class for tests that use the Chromium on the PATH. They share one site that has the sample content and a project. */
@Tag("slow")
@ResourceLock("browser")
abstract class BrowserTest extends SharedSiteTest {
    static final int PHONE = 375;
    static final int DESKTOP = 1280;

    private static final int PORT = Ports.free();

    private static Playwright playwright;
    private static Browser chromium;
    private static boolean filled;

    private final List<BrowserTab> tabs = new ArrayList<>();

    @Override
    protected String name() {
        return "browser";
    }

    @Override
    protected TestDeployment createDeployment(Path directory) {
        return new TestDeployment(directory)
                .with("PUBLIC_URL", "http://127.0.0.1:" + PORT)
                .with("FETCH_ALLOW", "127.0.0.1")
                .with("PORT", String.valueOf(PORT))
                .with("BLUEPRINTS", SampleConfig.allBlueprints());
    }

    @BeforeAll
    static void launch() {
        Path program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("These tests need chromium on the PATH"));
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        // The resolver rule blocks every other host, even for Chromium's own background requests.
        chromium = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(List.of(
                                "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
    }

    @AfterAll
    static void quit() {
        playwright.close();
    }

    @BeforeEach
    void fillOnce() {
        if (!filled) {
            filled = true;
            site.admin().api().send("POST", "/api/v2/admin/demo").expect(201);
            cli().run("projects", "add", repository().name()).expectSuccess();
        }
    }

    void closeTabs() {
        tabs.forEach(tab -> tab.page.context().close());
    }

    @AfterEach
    void nothingWentWrongInAnyTab() {
        closeTabs();
        assertThat(tabs.stream().flatMap(tab -> tab.errors.stream()).distinct()).isEmpty();
    }

    MockGitHub.Repository repository() {
        MockGitHub.Repository repository = gitHub.newRepository();
        for (int number = 1; number <= 40; number++) {
            Instant opened =
                    Instant.now().minus(Duration.ofDays(130 - number * 3L)).truncatedTo(ChronoUnit.SECONDS);
            repository.put(repository.issue(
                    number, opened, number % 4 == 0 ? null : opened.plus(Duration.ofHours(number * 37L % 200))));
        }
        return repository;
    }

    BrowserTab open(int width, boolean scripts) {
        return open(width, scripts, "en-GB");
    }

    BrowserTab open(int width, boolean scripts, String locale) {
        boolean isPhone = width < 500;
        BrowserContext context = chromium.newContext(new Browser.NewContextOptions()
                .setViewportSize(width, isPhone ? 720 : 860)
                .setHasTouch(isPhone)
                .setJavaScriptEnabled(scripts)
                .setLocale(locale)
                .setPermissions(List.of("clipboard-read", "clipboard-write", "notifications"))
                .setBaseURL(site.base()));
        BrowserTab tab = new BrowserTab(context.newPage(), scripts);
        tabs.add(tab);
        return tab;
    }

    /** Opens another tab in the same browser, with its cookies and storage. */
    BrowserTab openBeside(BrowserTab other) {
        BrowserTab tab = new BrowserTab(other.page.context().newPage(), true);
        tabs.add(tab);
        return tab;
    }

    BrowserTab openAs(TestMember member, int width, boolean scripts) {
        return open(width, scripts).go("/auth/login").signIn(member.username());
    }
}
