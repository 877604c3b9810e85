package org.commonplace.blueprints.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StandingPagesIT extends PrivateSiteTest {
    private static final String PAGES = "/api/v2/pages";
    private static final String MENU = PAGES + "/menu";

    private TestMember author;

    @BeforeEach
    void join() {
        awaitEarlierAnnouncements();
        author = site.newMember();
    }

    /** The menu is emptied with the author's pages. */
    @AfterEach
    void deleteTheAuthor() {
        admin.api().delete("/api/v2/admin/users/" + author.username()).expect(204);
    }

    @Test
    void anAdminWritesAPageWithAFileIntoTheMenuWithoutScripts() {
        site.makeAdmin(author);
        List<FormPart> file = List.of(FormPart.file("attachment", "rules.txt", SampleMetadata.ascii("In full")));

        TestResponse refused = author.browser()
                .get("/pages/new")
                .submit("form.editor", Map.of("title", " ", "content", "Be *kind*."), file)
                .expect(400);
        assertThat(refused.selectText("#title-help")).contains("cannot be empty");
        TestResponse page = refused.submit(Map.of("title", "Rules")).followRedirect();

        assertThat(page.selectText(".prose em")).isEqualTo("kind");
        assertThat(page.selectText(".sections [aria-current=true]")).isEqualTo("Rules");
        assertThat(admin.browser()
                        .get(page.html().expectFirst(".prose a").absUrl("href"))
                        .body())
                .isEqualTo("In full");

        TestResponse editor =
                author.browser().get(page.html().expectFirst(".tools a").absUrl("href"));
        editor.submit(Map.of("title", "House rules")).expect(303);

        assertThat(menuOf(admin.browser())).containsExactly("House rules");
        assertThat(editor.submit(Map.of("content", "From another tab"))
                        .expect(409)
                        .formValue("content"))
                .isEqualTo("From another tab");
    }

    @Test
    void onlyAnAdminChangesTheMenu() {
        TestResponse page = write("Directions");
        author.browser()
                .postForm(
                        "/pages/new",
                        Map.of("csrf_token", author.csrfToken(), "title", "A", "content", "B", "in_menu", "on"))
                .expect(303);

        author.api().send("PUT", MENU + "/" + page.id()).expect(403);
        author.api().put(MENU, Map.of("ids", List.of())).expect(403);
        admin.api().send("PUT", MENU + "/" + author.publishPost(Map.of()).id()).expect(404);

        assertThat(menuOf(author.browser())).isEmpty();
        assertThat(author.browser().get("/pages/").html().select("main form")).isEmpty();
    }

    @Test
    void theMenuIsOrderedInThePagesAndTheApi() {
        List<TestResponse> pages = Stream.of("A", "B", "C").map(this::write).toList();
        pages.forEach(page -> press("form[action$=/menu/" + page.id() + "]"));
        assertThat(menuOf(author.browser())).containsExactly("A", "B", "C");

        press("form[action$=/" + pages.get(2).id() + "/up]");
        assertThat(menuOf(author.browser())).containsExactly("A", "C", "B");

        admin.api().put(MENU, Map.of("ids", List.of(pages.get(1).id(), 0))).expect(400);
        assertThat(admin.api()
                        .put(MENU, Map.of("ids", List.of(pages.get(1).id())))
                        .fieldOfEach("entries", "title"))
                .containsExactly("B", "A", "C");

        press("form[action$=/" + pages.get(0).id() + "/remove]");
        admin.api().delete(MENU + "/" + pages.get(2).id()).expect(204);
        assertThat(menuOf(author.browser())).containsExactly("B");
    }

    @Test
    void aFullMenuCostsNoQueryAndLosesNoPage() {
        site.makeAdmin(author);
        int withEmptyMenu = queriesOfAbout();
        IntStream.range(0, MenuService.MAX_PAGES)
                .forEach(i -> addToMenu(write("A title that is much too long for any menu"))
                        .expect(204));

        assertThat(addToMenu(write("Too many")).expect(409).string("message")).contains("at most 20");
        assertThat(author.browser()
                        .get("/pages/new")
                        .submit(Map.of("title", "Kept", "content", "Text"))
                        .followRedirect()
                        .selectText(".notice, h1"))
                .contains("not added to the menu", "Kept");
        assertThat(menuOf(author.browser()))
                .hasSize(MenuService.MAX_PAGES)
                .containsOnly("A title that is much too long…");
        assertThat(queriesOfAbout()).isEqualTo(withEmptyMenu);
    }

    @Test
    void aPageIsNoNewsButItsCommentsAre() {
        TestMember reader = mail.confirmedMember(site);
        String word = Site.unique("w");
        TestResponse page = author.api()
                .post(PAGES, Map.of("title", word, "content", "@" + reader.username(), "visibility", "private"))
                .expect(201);
        author.api()
                .put(page.header("Location"), Map.of("visibility", "members"))
                .expect(200);
        write(word);
        String post = author.publishPost(Map.of()).string("url");

        reader.comment(page, "A question");
        reader.api().send("POST", "/api/v2/me/digest").expect(202);

        assertThat(mail.await(reader.email(), "1 new entry").text())
                .contains(post)
                .doesNotContain(word);
        Await.until("the reader is told of the post", () -> !notified(reader).isEmpty());
        assertThat(notified(reader)).containsExactly(post);
        assertThat(notified(author)).singleElement().asString().contains("/" + page.id() + "/");
    }

    @Test
    void aPageIsInItsAuthorsExportAndLeavesTheMenuWithItsFeature() {
        TestResponse page = write("Rules");
        addToMenu(page).expect(204);

        assertThat(Zips.read(author.api().get("/api/v2/me/export").bytes())).anySatisfy((name, content) -> {
            assertThat(name).matches("pages/.*-rules-\\d+\\.md");
            assertThat(new String(content, UTF_8)).endsWith("Sample *text*");
        });
        assertThat(admin.browser().get("/admin/privacy").selectText("label:has([value=pages])"))
                .isEqualTo("Pages");

        changeSite(Map.of("hidden_blueprints", List.of("pages")));
        assertThat(author.browser().get("/").body()).doesNotContain("/pages/");
        author.browser().get(page.string("url")).expect(404);

        changeSite(Map.of("hidden_blueprints", List.of()));
        assertThat(menuOf(author.browser())).containsExactly("Rules");
    }

    @Test
    void anUnlistedPageShowsAVisitorNoMenu() {
        addToMenu(author.api().post(PAGES, Map.of("title", "For members", "content", "Text", "visibility", "public")))
                .expect(204);
        String url = author.api()
                .post(PAGES, Map.of("title", "Directions", "content", "Text", "visibility", "unlisted"))
                .string("url");

        assertThat(site.anonymous().get(url).expect(200).body())
                .contains("Directions")
                .doesNotContain("For members", author.username() + "\"");
        assertThat(site.anonymous().get("/auth/login").body()).doesNotContain("For members");
    }

    private TestResponse write(String title) {
        return author.api()
                .post(PAGES, Map.of("title", title, "content", "Sample *text*"))
                .expect(201);
    }

    private TestResponse addToMenu(TestResponse page) {
        return admin.api().send("PUT", MENU + "/" + page.id());
    }

    private void press(String form) {
        admin.browser().get("/pages/").submit(form, Map.of()).expect(303);
    }

    /** The first request after a change also fills the caches. */
    private int queriesOfAbout() {
        return IntStream.range(0, 3)
                .map(i -> QueryCounts.queries(author.browser().get("/about")))
                .min()
                .orElseThrow();
    }

    private static List<String> menuOf(TestClient browser) {
        return browser.get("/about").html().select(".sections a[href*=/pages/]").eachText();
    }

    private static List<String> notified(TestMember member) {
        return member.api().get("/api/v2/notifications").fieldOfEach("notifications", "url");
    }
}
