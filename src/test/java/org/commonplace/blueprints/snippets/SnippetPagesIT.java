package org.commonplace.blueprints.snippets;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetPagesIT extends SiteTest {
    private static TestMember author;

    @BeforeEach
    void gatherOnce() {
        author = author == null ? site.newMember() : author;
    }

    @Test
    void aScriptFromTheFormHasLfAndAnUploadKeepsItsBytes() {
        byte[] upload = "\uFEFFé日\r\n".getBytes(UTF_16LE);
        TestResponse page = blank().submit(
                        "main form",
                        Map.of("name", "run.sh", "content", "#!/bin/sh\r\necho hi\r\n"),
                        List.of(FormPart.file("files", "メモ 1.txt", upload)))
                .followRedirect();
        assertThat(page.html().select(".file h2").eachText()).containsExactly("run.sh", "メモ 1.txt");
        assertThat(page.html().select(".numbers a").eachAttr("id")).containsExactly("L1", "L2", "F2-L1");
        assertThat(page.html().select(".lines code").eachAttr("class")).containsExactly("language-bash");
        site.anonymous()
                .get(page.html().expectFirst("[data-grammar]").absUrl("data-grammar"))
                .expect(200);
        assertThat(raw(page, 0)).asString(UTF_8).isEqualTo("#!/bin/sh\necho hi\n");
        assertThat(raw(page, 1)).isEqualTo(upload);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n\tx = 1\n\n", "\uFEFFa\r\nb\nc\rd </textarea> &amp; "})
    void aFileThatIsOpenedAndSavedUnchangedHasTheSameBytes(String content) {
        TestResponse page = author.browser()
                .get(publish("a.py", content) + "/edit")
                .submit(Map.of("name", "b.py"))
                .followRedirect();
        assertThat(page.selectText("h1")).isEqualTo("b.py");
        assertThat(raw(page, 0)).asString(UTF_8).isEqualTo(content);
    }

    @Test
    void filesAreAddedAndRemovedWithoutScripts() {
        TestResponse two =
                blank().submit(Map.of("content", "first", "action", "add")).expect(200);
        TestResponse page = two.submit(Map.of("content", "# Second\n\n<script>x</script>", "language", "markdown"))
                .followRedirect();
        assertThat(page.html().select(".file h2").eachText()).containsExactly("snippet.txt", "snippet.md");
        assertThat(page.selectText(".file .prose h1")).isEqualTo("Second");
        assertThat(page.html().select("main script")).isEmpty();
        TestResponse one = author.browser()
                .get(page.url() + "/edit")
                .submit(Map.of("name", "", "content", ""))
                .followRedirect();
        assertThat(one.html().select(".file h2").eachText()).containsExactly("snippet.txt");
        assertThat(author.browser().get(page.url() + "/history").selectText(".file header"))
                .isEqualTo("snippet.md Removed");
    }

    @Test
    void aRefusedFormKeepsWhatWasTyped() {
        TestResponse refused = blank().submit(
                        "main form",
                        Map.of("content", "\nmy text", "title", "Mine"),
                        List.of(FormPart.file("files", "cat.png", SampleImages.noise(8))))
                .expect(400);
        assertThat(refused.selectText("#files-help")).contains("'cat.png' is a binary file", "Choose your files again");
        assertThat(List.of(refused.formValue("title"), refused.formValue("content")))
                .containsExactly("Mine", "\nmy text");

        String url = publish("a", "one");
        TestResponse editor = author.browser().get(url + "/edit");
        editor.submit(Map.of("content", "theirs")).expect(303);
        TestResponse stale = editor.submit(Map.of("content", "mine")).expect(409);
        assertThat(raw(stale.submit(Map.of()).followRedirect(), 0))
                .asString(UTF_8)
                .isEqualTo("mine");
    }

    @Test
    void aSessionThatEndsMidEditHandsTheTextBack() {
        TestClient browser = author.newBrowser();
        TestResponse editor = browser.get("/snippets/new");
        browser.cookies().clear();
        assertThat(editor.submit(Map.of("content", "precious")).expect(403).formValue("writing"))
                .isEqualTo("precious");
    }

    @Test
    void itShowsAsCodeInListsAndFeedsAndCanBeForked() {
        String word = Site.unique("w");
        String url = publish("a.c", "#include <" + word + ">\n");
        for (String list : List.of("/", "/snippets/", "/search?q=" + word)) {
            assertThat(site.anonymous().get(list).selectText(".glimpse")).contains("#include <" + word + ">");
        }
        assertThat(site.anonymous().get("/feed.atom").body()).contains("&amp;lt;" + word);
        assertThat(site.admin()
                        .browser()
                        .get(url)
                        .submit("form[action*=fork]", Map.of())
                        .followRedirect()
                        .selectText("article"))
                .contains("Forked from a.c", word);
    }

    private TestResponse blank() {
        return author.browser().get("/snippets/new");
    }

    private String publish(String name, String content) {
        return author.api()
                .post("/api/v2/snippets", Map.of("files", List.of(Map.of("name", name, "content", content))))
                .expect(201)
                .string("url");
    }

    private byte[] raw(TestResponse page, int file) {
        return site.anonymous()
                .get(page.html().select(".links a:contains(Raw)").get(file).absUrl("href"))
                .expect(200)
                .bytes();
    }
}
