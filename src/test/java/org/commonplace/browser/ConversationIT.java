package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.LoadState;
import jakarta.json.Json;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.commonplace.testing.Await;
import org.commonplace.testing.MockPushService;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two members talk under a note without a page load, and the site reaches one of them as an app. */
class ConversationIT extends BrowserTest {
    /** Chromium can subscribe only at its maker's service, so this stands in for that one call. */
    private static final String SUBSCRIBE_AT_MOCK = """
        PushManager.prototype.subscribe = async options => {
          localStorage.mockKey = options.applicationServerKey;
          return PushManager.prototype.getSubscription();
        };
        PushManager.prototype.getSubscription = async () => localStorage.mockKey && {
          endpoint: '%s',
          options: { applicationServerKey: Uint8Array.from(atob(localStorage.mockKey.replaceAll('-', '+').replaceAll('_', '/')), c => c.charCodeAt(0)) },
          toJSON() { return { endpoint: this.endpoint, keys: %s }; },
        };""";

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void aNoteIsAnsweredInPlaceAndItsAuthorGetsAPushMessage(int width) {
        TestMember author = site.newMember();
        String name = Site.unique("Sample");
        author.api().put("/api/v2/me", Map.of("display_name", name)).expect(200);
        try (MockPushService service = new MockPushService()) {
            String endpoint = service.endpoint(201);
            BrowserTab first = openAs(author, width, true);
            first.page.addInitScript(SUBSCRIBE_AT_MOCK.formatted(
                    endpoint, Json.createObjectBuilder(MockPushService.KEYS).build()));
            first.follow("Notifications")
                    .press("Turn on push messages")
                    .expectText("#push [data-state=on]:visible", "until you sign out")
                    .screenshot("push-" + width);
            first.go("/").page.getByText("Share a note or a photo").click();
            first.type("A short note", "From the garden")
                    .pick("Add photos", HolidayIT.photos(2, "05"))
                    .expectText("Uploaded: 2 of 2")
                    .screenshot("note-" + width)
                    .press("Post");
            first.expectText(".card:has(img + img)", "From the garden")
                    .screenshot("note-posted-" + width)
                    .page
                    .locator(".card .when")
                    .first()
                    .click();
            first.type("Your comment", "Who wants plums?")
                    .press("Comment")
                    .expectText(".comment", "plums")
                    .page
                    .evaluate("window.samePage = true");

            answer(openAs(site.newMember(), width, true).go(first.page.url()), name, width);

            first.expectText(".comment:has(.answered)", "Two kilos, please").expectText(".responses", "1 like");
            assertThat(first.page.evaluate("window.samePage")).isEqualTo(true);
            assertThat(shownByWorker(
                            first, service.await(endpoint, 2).get(1).message().toString()))
                    .contains("mentioned you in “From the garden”", "Lovely, @" + author.username());
        }
    }

    @Test
    void theAppInstallsOpensOfflineAndKeepsNothingPrivate() {
        TestMember member = site.newMember();
        BrowserTab tab = openAs(member, 390, true);
        tab.page.waitForFunction("() => navigator.serviceWorker.controller");
        tab.go(member.publishPost(Map.of("title", "A secret", "visibility", "private"))
                .string("url"));
        CDPSession browser = tab.page.context().newCDPSession(tab.page);
        assertThat(browser.send("Page.getAppManifest").getAsJsonArray("errors")).isEmpty();
        assertThat(browser.send("Page.getInstallabilityErrors").getAsJsonArray("installabilityErrors"))
                .allMatch(error -> error.toString().contains("in-incognito"));

        // Chromium logs an error for each request that going offline cuts off, and a post's page polls for comments.
        tab.go("/blog/").page.waitForLoadState(LoadState.NETWORKIDLE);
        tab.page.context().setOffline(true);
        tab.go("/blog/").expectText("h1", "No connection").screenshot("offline");
        tab.page.context().setOffline(false);
        tab.follow("Try again")
                .expectText("h1", "Blog")
                .go("/auth/logout")
                .press("Sign out")
                .expectText("You are signed out");

        String cached = tab.page.evaluate("""
            async () => {
              const responses = (await Promise.all((await caches.keys()).map(async name => (await caches.open(name)).matchAll()))).flat();
              return (await Promise.all(responses.map(async response => response.url + await response.text()))).join();
            }""").toString();
        assertThat(cached).contains("No connection").doesNotContain("A secret", member.username(), "csrf");
    }

    @Test
    void searchSuggestsARecipeByTheBeginningOfItsName() {
        BrowserTab tab = open(390, true).go("/search").type("Words to find", "lenti");

        tab.expectText("[role=option]", "Red lentil soup")
                .screenshot("search-suggestions")
                .page
                .keyboard()
                .press("ArrowDown");
        tab.page.keyboard().press("Enter");

        tab.expectText("h1", "Red lentil soup");
    }

    private void answer(BrowserTab tab, String name, int width) {
        tab.page.evaluate("window.samePage = true");
        tab.press("Like")
                .expectText(".responses", "1 like")
                .field("Your comment")
                .click();
        tab.write("Lovely, @" + name.substring(0, 12))
                .expectText("[role=option]", name)
                .screenshot("mention-" + width)
                .page
                .getByRole(AriaRole.OPTION)
                .click();
        tab.page
                .waitForFileChooser(() -> tab.press("Picture"))
                .setFiles(HolidayIT.photos(1, "06").get(0));
        tab.press("Comment").expectText(".comment:has(.prose img) .mention", "@sample");
        tab.follow("Reply")
                .expectText("Replying to " + name)
                .write("Two kilso, please")
                .press("Comment")
                .expectText(".comment:has(.answered)", "kilso");
        tab.page.locator(".comment .edit").last().click();
        tab.page.locator(".comment-editor [data-view=visual] .document").fill("Two kilos, please");
        tab.checkAccessibility()
                .screenshot("comment-edit-" + width)
                .press("Save")
                .expectText(".comment:has(.answered)", "edited")
                .screenshot("conversation-" + width);
        assertThat(tab.page.evaluate("window.samePage")).isEqualTo(true);
    }

    /** Hands the decrypted message to the service worker, as the browser would, and returns the notification that it shows. */
    private String shownByWorker(BrowserTab tab, String message) {
        CDPSession browser = tab.page.context().newCDPSession(tab.page);
        List<String> ids = new CopyOnWriteArrayList<>();
        browser.on(
                "ServiceWorker.workerRegistrationUpdated",
                event -> event.getAsJsonArray("registrations")
                        .forEach(each -> ids.add(
                                each.getAsJsonObject().get("registrationId").getAsString())));
        browser.send("ServiceWorker.enable");
        tab.page.waitForCondition(() -> !ids.isEmpty());
        com.google.gson.JsonObject push = new com.google.gson.JsonObject();
        Map.of("origin", site.base(), "registrationId", ids.get(0), "data", message)
                .forEach(push::addProperty);
        String shown =
                "async () => (await (await navigator.serviceWorker.ready).getNotifications()).map(each => `${each.title} ${each.body}`).join()";
        // On a busy machine Chromium sometimes never lists the first delivery. A repeat has the same tag, and so
        // replaces it.
        Await.until("the notification is shown", () -> {
            browser.send("ServiceWorker.deliverPushMessage", push);
            tab.page.waitForTimeout(500);
            return !tab.page.evaluate(shown).equals("");
        });
        return tab.page.evaluate(shown).toString();
    }
}
