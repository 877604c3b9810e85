package org.commonplace.core.pin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PinsIT extends SiteTest {
    private TestMember admin;
    private TestMember author;

    @BeforeEach
    void join() {
        admin = site.admin();
        author = site.newMember();
    }

    /** The pins go with the author's entries. */
    @AfterEach
    void deleteTheAuthor() {
        admin.api().delete("/api/v2/admin/users/" + author.username()).expect(204);
    }

    @Test
    void pinnedEntriesAreAtTheTopOfTheFirstPageAndShownOnce() {
        TestResponse post = author.publishPost(Map.of());
        TestResponse note = author.publishNote("A notice");
        TestResponse latest = author.publishPost(Map.of());
        QueryCounts.awaitCacheHit(site.anonymous(), "/");

        pin(note).expect(204);
        TestResponse home = admin.browser()
                .get(post.string("url"))
                .submit("form[action$=/pin]", Map.of())
                .followRedirect();
        pin(note).expect(204);

        for (TestResponse page : List.of(home, site.anonymous().get("/"))) {
            assertThat(page.html().select(".card").eachAttr("id"))
                    .startsWith(card(post), card(note), card(latest))
                    .doesNotHaveDuplicates();
            assertThat(page.html().select(".pinned .card")).hasSize(2);
        }
        assertThat(site.anonymous().get("/?page=2").html().select(".pinned")).isEmpty();
        assertThat(site.anonymous().get("/api/v2/entries/pinned").fieldOfEach("entries", "url"))
                .containsExactly(post.string("url"), note.string("url"));

        QueryCounts.awaitCacheHit(site.anonymous(), "/");
        admin.browser()
                .get(post.string("url"))
                .submit("form[action$=/unpin]", Map.of())
                .expect(303);
        unpin(note).expect(204);
        unpin(note).expect(204);

        assertThat(site.anonymous().get("/").html().select(".pinned")).isEmpty();
        assertThat(isPinned(post)).isFalse();
    }

    @Test
    void aPinSurvivesAnEditAndTheBinAndMakesNoEditorStale() {
        TestResponse post = author.publishPost(Map.of());
        assertThat(post.json().getBoolean("pinned")).isFalse();
        pin(post).expect(204);

        author.api()
                .with("If-Match", post.header("ETag"))
                .put(post.header("Location"), Map.of("title", "Edited", "pinned", false))
                .expect(200);
        author.api().delete(post.header("Location")).expect(204);
        assertThat(author.browser().get("/").html().select(".pinned")).isEmpty();
        author.api().send("POST", "/api/v2/trash/" + post.id() + "/restore").expect(200);

        assertThat(isPinned(post)).isTrue();
        assertThat(author.browser().get("/").selectText(".pinned h2")).isEqualTo("Edited");
    }

    @Test
    void onlyAnAdminPinsAndOnlyWhatIsPublishedToThem() {
        TestResponse post = author.publishPost(Map.of());
        TestResponse unlisted = author.publishPost(Map.of("visibility", "unlisted"));
        String key = unlisted.string("url").replaceFirst("^[^?]*", "");

        author.api().send("PUT", pinOf(post)).expect(403);
        assertThat(author.browser().get(post.string("url")).selectText(".tools"))
                .doesNotContain("Pin");
        pin(author.publishPost(Map.of("visibility", "private"))).expect(404);
        unpin(author.publishPost(Map.of("visibility", "private"))).expect(404);
        admin.api().send("PUT", pinOf(unlisted) + key).expect(409);

        pin(post).expect(204);
        author.api().delete(pinOf(post)).expect(403);
        author.api()
                .put(post.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        unpin(post).expect(204);

        assertThat(isPinned(post)).isFalse();
        assertThat(admin.api().get("/api/v2/admin/audit?per_page=2").fieldOfEach("events", "action"))
                .containsExactly("entry.unpinned", "entry.pinned");
    }

    @Test
    void allThePinsThatAreAllowedCostOneQuery() {
        List<TestResponse> notes = Stream.generate(() -> author.publishNote("A notice"))
                .limit(2 * PinService.MAX_PINS)
                .toList();
        int withoutPins = queriesOfHome(author.browser());

        notes.subList(0, PinService.MAX_PINS).forEach(note -> pin(note).expect(204));

        assertThat(pin(notes.get(PinService.MAX_PINS)).expect(409).string("message"))
                .contains("At most 10");
        assertThat(author.browser().get("/").html().select(".pinned .card")).hasSize(PinService.MAX_PINS);
        assertThat(queriesOfHome(author.browser())).isEqualTo(withoutPins + 1);
    }

    /** The first request after a change also fills the caches. */
    private static int queriesOfHome(TestClient browser) {
        return IntStream.range(0, 3)
                .map(i -> QueryCounts.queries(browser.get("/")))
                .min()
                .orElseThrow();
    }

    private boolean isPinned(TestResponse entry) {
        return author.api().get(entry.header("Location")).json().getBoolean("pinned");
    }

    private TestResponse pin(TestResponse entry) {
        return admin.api().send("PUT", pinOf(entry));
    }

    private TestResponse unpin(TestResponse entry) {
        return admin.api().delete(pinOf(entry));
    }

    private static String pinOf(TestResponse entry) {
        return "/api/v2/entries/" + entry.id() + "/pin";
    }

    private static String card(TestResponse entry) {
        return "entry-" + entry.id();
    }
}
