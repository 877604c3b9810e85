package org.commonplace.blueprints.blog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostEditorIT extends SiteTest {
    private TestMember author;
    private TestClient browser;

    @BeforeEach
    void signIn() {
        author = site.newMember();
        browser = author.browser();
    }

    @Test
    void aPostWrittenInTheFormCanBeReadByAnyone() {
        TestResponse page = write(Map.of(
                        "title", "Crème <b> 春", "content", "\n**Bold**\n<script>x</script>", "tags", "One, two words"))
                .followRedirect();
        TestResponse read = site.anonymous().get(page.url());

        assertThat(page.selectText(".notice")).isEqualTo("Published.");
        assertThat(read.selectText("h1")).isEqualTo("Crème <b> 春");
        assertThat(read.html().expectFirst(".prose").select("*").stream().map(Element::tagName))
                .containsExactly("div", "p", "strong");
        assertThat(read.selectText(".prose")).isEqualTo("Bold <script>x</script>");
        assertThat(read.selectText(".tags")).isEqualTo("#one #two-words");
        assertThat(read.selectText(".tools")).isEmpty();
        assertThat(editorOf(page).formValue("content")).isEqualTo("\n**Bold**\n<script>x</script>");
    }

    @Test
    void everyTitleHasAWorkingAddressOfItsOwn() {
        List<String> titles = List.of("🎉", "???", "春の朝", "Toast", "Toast", "edit", "..", "a/b%c");

        List<TestResponse> pages = titles.stream()
                .map(title -> write(Map.of("title", title, "content", "Text"))
                        .followRedirect()
                        .expect(200))
                .toList();

        assertThat(pages).map(page -> page.selectText("h1")).isEqualTo(titles);
        assertThat(pages).map(TestResponse::url).doesNotHaveDuplicates();
    }

    @Test
    void anOldLinkStillArrivesAfterARename() {
        TestResponse toast = write(Map.of("title", "Toast", "content", "Text")).followRedirect();

        TestResponse renamed =
                editorOf(toast).submit(Map.of("title", "Rye toast")).followRedirect();

        assertThat(renamed.url()).endsWith("/rye-toast");
        for (String old : List.of(toast.url(), toast.url().replace("/toast", ""), toast.url() + "/")) {
            TestResponse page = site.anonymous().get(old).expect(200);
            assertThat(page.selectText("h1")).isEqualTo("Rye toast");
            assertThat(page.html().expectFirst("link[rel=canonical]").attr("href"))
                    .isEqualTo(renamed.url());
        }
    }

    @ParameterizedTest
    @CsvSource({"title,' ',cannot be empty", "publish_at,soon,must look like", "tags,a/b,a/b"})
    void aRefusedFormKeepsWhatWasTypedAndStoresNothing(String field, String value, String complaint) {
        Map<String, String> typed =
                new HashMap<>(Map.of("title", "Kept", "content", "</textarea> & kept", "visibility", "members"));
        typed.put(field, value);

        TestResponse refused = write(typed).expect(400);

        typed.forEach((name, text) -> assertThat(refused.formValue(name)).isEqualTo(text));
        assertThat(refused.selectText("#" + field + "-help .error")).contains(complaint);
        assertThat(browser.get("/users/" + author.username()).selectText(".card"))
                .isEmpty();
    }

    @Test
    void aPreviewShowsTheTextAndStoresNothing() {
        TestResponse preview =
                write(Map.of("content", "*Soon*", "action", "preview")).expect(200);

        assertThat(preview.selectText("#preview em")).isEqualTo("Soon");
        assertThat(preview.formValue("content")).isEqualTo("*Soon*");
        assertThat(browser.get("/blog/drafts").selectText(".card")
                        + browser.get("/users/" + author.username()).selectText(".card"))
                .isEmpty();
    }

    @Test
    void aDraftWaitsUntilItIsPublished() {
        TestResponse draft =
                write(Map.of("title", "Half done", "action", "draft")).followRedirect();

        site.anonymous().get(draft.url()).expect(404);
        assertThat(browser.get("/blog/drafts").selectText(".card h2")).isEqualTo("Half done");
        editorOf(draft).submit(Map.of("content", "Done", "action", "publish")).expect(303);

        site.anonymous().get(draft.url()).expect(200);
        assertThat(browser.get("/blog/drafts").selectText(".card")).isEmpty();
    }

    @Test
    void aTimeInTheFutureSchedulesAndClearingItPublishes() {
        TestResponse page = write(Map.of(
                        "title", "Later", "content", "Text", "publish_at", "2999-07-01T09:00", "zone", "Europe/Berlin"))
                .followRedirect();

        site.anonymous().get(page.url()).expect(404);
        assertThat(browser.get("/blog/scheduled").html().select(".card time").attr("datetime"))
                .isEqualTo("2999-07-01T07:00:00Z");
        editorOf(page).submit(Map.of("publish_at", "")).expect(303);

        site.anonymous().get(page.url()).expect(200);
    }

    @Test
    void theSecondOfTwoTabsIsShownBothTextsAndOverwritesOnlyKnowingly() {
        TestResponse page = write(Map.of("title", "Shared", "content", "Start")).followRedirect();
        TestResponse firstTab = editorOf(page);
        TestResponse secondTab = editorOf(page);

        firstTab.submit(Map.of("content", "First")).expect(303);
        TestResponse previewed = secondTab.submit(Map.of("content", "Second", "action", "preview"));
        TestResponse conflict = previewed.submit(Map.of()).expect(409);

        assertThat(conflict.selectText("#conflict .source")).isEqualTo("First");
        assertThat(conflict.formValue("content")).isEqualTo("Second");
        assertThat(browser.get(page.url()).selectText(".prose")).isEqualTo("First");
        assertThat(conflict.submit(Map.of()).followRedirect().selectText(".prose"))
                .isEqualTo("Second");
    }

    @Test
    void aFormWithoutItsVersionOverwritesNothing() {
        editorOf(write(Map.of("title", "Title", "content", "Text")).followRedirect())
                .submit(Map.of("version", ""))
                .expect(409);
    }

    @Test
    void deletingAsksFirstAndNoticesAnEditMeanwhile() {
        TestResponse post = author.publishPost(Map.of());
        TestResponse question = browser.get("/entries/" + post.id() + "/delete").expect(200);
        author.api().put(post.header("Location"), Map.of("content", "Better"));

        TestResponse askedAgain = question.submit(Map.of()).expect(409);
        browser.get(post.string("url")).expect(200);
        askedAgain.submit(Map.of()).expect(303);

        browser.get(post.string("url")).expect(404);
    }

    @Test
    void textThatCannotBeSavedIsHandedBack() {
        TestResponse post = author.publishPost(Map.of());
        TestResponse editor = browser.get("/blog/edit/" + post.id());

        author.api().delete(post.header("Location"));
        assertThat(editor.submit(Map.of("content", "An hour's work"))
                        .expect(404)
                        .formValue("writing"))
                .contains("An hour's work");
        browser.get("/auth/logout").submit(Map.of());
        assertThat(editor.submit(Map.of("content", "An hour's work"))
                        .expect(403)
                        .formValue("writing"))
                .contains("An hour's work");
    }

    @Test
    void anotherMemberCanNeitherEditNorDelete() {
        int id = author.publishPost(Map.of()).id();
        TestClient other = site.newMember().browser();
        Map<String, String> fields = Map.of(
                "csrf_token",
                other.get("/blog/new").formValue("csrf_token"),
                "title",
                "t",
                "content",
                "c",
                "version",
                "1");

        for (String path : List.of("/blog/edit/" + id, "/entries/" + id + "/delete")) {
            other.get(path).expect(403);
            other.postForm(path, fields).expect(403);
        }
        assertThat(site.admin().browser().get("/blog/post/" + id).selectText(".tools"))
                .isEqualTo("Delete Pin to the home page");
    }

    private TestResponse write(Map<String, String> typed) {
        return browser.get("/blog/new").submit(typed);
    }

    private TestResponse editorOf(TestResponse page) {
        return browser.get(page.html()
                        .expectFirst("a:contains(Edit)[href*=/blog/edit/]")
                        .absUrl("href"))
                .expect(200);
    }
}
