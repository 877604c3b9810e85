package org.commonplace.blueprints.snippets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonValue;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetsApiIT extends SnippetsTestBase {
    @Test
    void severalFilesComeBackExactlyWithTheirLanguages() {
        String script = "\uFEFF\tprint(1)\r\nno last newline";
        TestResponse made = create(Map.of(
                "tags", List.of("Tools"),
                "files", List.of(file("a.py", script), Map.of("content", "SELECT 1;\n", "language", "SQL"))));
        TestResponse read = site.anonymous().get(made.header("Location")).expect(200);
        assertThat(read.string("title")).isEqualTo("a.py");
        assertThat(read.string("kind")).isEqualTo("snippet");
        assertThat(read.json().isNull("expires_at")).isTrue();
        assertThat(read.fieldOfEach("files", "name")).containsExactly("a.py", "snippet.sql");
        assertThat(read.fieldOfEach("files", "language")).containsExactly("python", "sql");
        assertThat(read.fieldOfEach("files", "content")).containsExactly(script, "SELECT 1;\n");
        assertThat(raw(read).bytes()).isEqualTo(script.getBytes(UTF_8));
        assertThat(site.anonymous().get(SNIPPETS).fieldOfEach("snippets", "url"))
                .contains(made.string("url"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void whatCurlSendsIsShownRightAndDownloadsUnchangedEvenAfterItIsSentBack(Charset charset, boolean marked) {
        String text = "a=1&b=%zz+ café €\r\n\tend";
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(charset);
        TestResponse made = paste("?name=notes.txt", bytes).expect(201);
        assertThat(site.anonymous()
                        .get(made.string("url"))
                        .html()
                        .expectFirst(".lines code")
                        .wholeText())
                .isEqualTo(text.replace("\r", ""));
        TestResponse again = author.api()
                .send("PUT", made.header("Location"), "application/json", made.body())
                .expect(200);
        assertThat(again.json().getInt("revision")).isEqualTo(1);
        assertThat(raw(again).bytes()).isEqualTo(bytes);
        assertThat(raw(again).header("Content-Type")).isEqualToIgnoringCase("text/plain;charset=" + charset);
        assertThat(unzip(again)).containsExactly(Map.entry("notes.txt", new String(bytes, ISO_8859_1)));
    }

    @Test
    void aTerminalCanAskForTheUrlAlone() {
        TestResponse made = author.api()
                .with("Accept", "text/plain")
                .send("POST", SNIPPETS + "/raw?visibility=unlisted&expires=hour", "text/x-python", "print(1)")
                .expect(201);
        assertThat(made.body()).matches(site.base() + "/snippets/\\d+\\?key=[\\w-]+\n");
        assertThat(site.anonymous().get(made.body().strip()).selectText("article"))
                .contains("print(1)", "Expires");
        assertThat(author.api()
                        .send("POST", SNIPPETS + "/raw", "application/json", "{}")
                        .fieldOfEach("files", "content"))
                .containsExactly("{}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "メモ 1.txt",
                "a\"b;c=d.txt",
                "100% +#?&.txt",
                "page.html",
                "logo.svg",
                "index.jsp",
                ".env",
                "a%2Fb",
                "ends."
            })
    void anyNameIsIntactInPageRawAndZipAndNothingRuns(String name) {
        String content = "<script>alert('é日')</script>";
        TestResponse made = create(Map.of("files", List.of(file(name, content))));
        TestResponse page = site.anonymous().get(made.string("url"));
        assertThat(page.selectText(".file h2")).isEqualTo(name);
        assertThat(page.selectText(".lines code")).isEqualTo(content);
        TestResponse raw = raw(made);
        assertThat(raw.body()).isEqualTo(content);
        assertThat(raw.header("Content-Type")).isEqualToIgnoringCase("text/plain;charset=UTF-8");
        assertThat(raw.header("X-Content-Type-Options")).isEqualTo("nosniff");
        String disposition = raw.header("Content-Disposition");
        assertThat(disposition).matches("inline; filename=\"[^\";]+\"; filename\\*=UTF-8''[\\w.%-]+");
        assertThat(URLDecoder.decode(disposition.split("''")[1], UTF_8)).isEqualTo(name);
        assertThat(unzip(made)).containsOnlyKeys(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up.txt", "/etc/x", "a\\b", "..", "C:x.txt", "a\r\nSet-Cookie: x=1", "a\u202Etxt.exe"})
    void aNameThatCouldEscapeIsRefused(String name) {
        assertThat(author.api()
                        .post(SNIPPETS, Map.of("files", List.of(file(name, "x"))))
                        .expect(400)
                        .string("message"))
                .contains("must be a file's name alone");
    }

    @Test
    void whatIsNoSnippetIsRefusedWithItsCause() {
        int before = author.api().get(SNIPPETS).json().getInt("total");
        assertThat(paste("?name=cat.png", SampleImages.noise(8)).expect(400).string("message"))
                .contains("'cat.png' is a binary file");
        assertThat(paste("", new byte[0]).expect(400).string("message")).contains("needs a file with some text");
        assertThat(paste("?language=nonesuch", new byte[] {'x'}).expect(400).string("message"))
                .contains("'nonesuch' is not known");
        assertThat(paste("?name=" + "n".repeat(256), new byte[] {'x'})
                        .expect(400)
                        .string("message"))
                .contains("255 bytes");
        assertThat(rejectionMessage(Map.of())).contains("needs a file");
        assertThat(rejectionMessage(Map.of("files", List.of(file("A", "1"), file("a", "2")))))
                .contains("Two files are called");
        assertThat(rejectionMessage(Map.of("files", List.of(file("a", "1")), "expires_at", "2001-01-01T00:00:00Z")))
                .contains("in the future");
        site.anonymous().send("POST", SNIPPETS + "/raw", "text/plain", "x").expect(401);
        assertThat(author.api().get(SNIPPETS).json().getInt("total")).isEqualTo(before);
    }

    @Test
    void theLimitsHoldAtTheirEdges() {
        List<Map<String, String>> files =
                IntStream.range(0, 51).mapToObj(i -> file("f" + i, "x")).toList();
        create(Map.of("files", files.subList(0, 50), "visibility", "private"));
        assertThat(rejectionMessage(Map.of("files", files))).contains("50 files");
        byte[] lines = "\n".repeat(4 << 20).getBytes(UTF_8);
        TestResponse largest = paste("?visibility=unlisted", lines).expect(201);
        assertThat(raw(largest).bytes()).isEqualTo(lines);
        assertThat(site.anonymous().get(largest.string("url")).expect(200).bytes())
                .hasSizeLessThan(2 << 20);
        author.api().delete(largest.header("Location")).expect(204);
        assertThat(paste("", SampleMetadata.join(lines, new byte[] {'x'}))
                        .expect(413)
                        .string("message"))
                .contains("4 MB");
    }

    @Test
    void anExpiredSnippetIsGoneEverywhereAndNullTakesAnExpiryAway() {
        String word = Site.unique("w");
        TestResponse made =
                create(Map.of("files", List.of(file("a", word)), "expires_at", "2999-01-01T02:00:00+02:00"));
        String address = made.header("Location");
        assertThat(author.api().put(address, Map.of("title", "Kept")).string("expires_at"))
                .isEqualTo("2999-01-01T00:00:00Z");
        assertThat(author.api()
                        .put(address, Map.of("expires_at", JsonValue.NULL))
                        .json()
                        .isNull("expires_at"))
                .isTrue();
        assertThat(site.anonymous().get("/api/v2/search?q=" + word).fieldOfEach("entries", "title"))
                .containsExactly("Kept");
        author.api()
                .put(address, Map.of("expires_at", Instant.now().plusSeconds(2).toString()))
                .expect(200);
        Await.until("it expires", () -> author.api().get(address).status() == 404);
        for (String url : List.of(
                made.string("url"),
                made.string("zip_url"),
                made.fieldOfEach("files", "raw_url").get(0),
                address + "/revisions")) {
            author.api().get(url).expect(404);
        }
        assertThat(site.anonymous().get("/api/v2/search?q=" + word).fieldOfEach("entries", "title"))
                .isEmpty();
    }

    /** Every test server has a heap of 512 MB. */
    @Test
    void aCrowdCanReadTheLargestSnippet() {
        TestResponse made = paste(
                        "?visibility=unlisted",
                        "a line of a log, 日本\r\n".repeat(160_000).getBytes(UTF_8))
                .expect(201);
        List<String> views = List.of(
                made.string("url"), made.header("Location"), made.string("url").replace("?", "/history?"));
        assertThat(Concurrently.statusesAfterRetries(36, i -> site.anonymous().get(views.get(i % 3))))
                .containsOnly(200);
        author.api().delete(made.header("Location")).expect(204);
    }

    @Test
    void theFilesOfAPrivateSnippetTakeItsAuthorsTokenOrSession() {
        TestResponse made = create(Map.of("files", List.of(file("a", "0123456789")), "visibility", "private"));
        String url = made.fieldOfEach("files", "raw_url").get(0);
        for (String address : List.of(url, made.string("zip_url"))) {
            author.api().get(address).expect(200);
            author.browser().get(address).expect(200);
            other.api().get(address).expect(404);
            site.anonymous().get(address).expect(404);
            site.anonymous().withToken("wrong").get(address).expect(401);
        }
        author.api().get(made.string("url")).expect(404);
        assertThat(author.api().with("Range", "bytes=2-4").get(url).expect(206).body())
                .isEqualTo("234");
    }
}
