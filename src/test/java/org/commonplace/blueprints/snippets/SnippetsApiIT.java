package org.commonplace.blueprints.snippets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.net.URLDecoder;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.commonplace.core.Disk;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Await;
import org.commonplace.testing.Client;
import org.commonplace.testing.Member;
import org.commonplace.testing.Pixels;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.Tagged;
import org.commonplace.testing.Together;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetsApiIT extends SiteTest {
    private static final String SNIPPETS = "/api/v2/snippets";
    private static Member author;
    private static Member other;

    @BeforeEach
    void gatherOnce() {
        if (author == null) {
            author = site.member();
            other = site.member();
        }
    }

    @Test
    void severalFilesComeBackExactlyWithTheirLanguages() {
        String script = "\uFEFF\tprint(1)\r\nno last newline";
        Answer made = create(Map.of(
                "tags", List.of("Tools"),
                "files", List.of(file("a.py", script), Map.of("content", "SELECT 1;\n", "language", "SQL"))));
        Answer read = site.stranger().get(made.header("Location")).expect(200);
        assertThat(read.text("title")).isEqualTo("a.py");
        assertThat(read.text("kind")).isEqualTo("snippet");
        assertThat(read.json().isNull("expires_at")).isTrue();
        assertThat(read.each("files", "name")).containsExactly("a.py", "snippet.sql");
        assertThat(read.each("files", "language")).containsExactly("python", "sql");
        assertThat(read.each("files", "content")).containsExactly(script, "SELECT 1;\n");
        assertThat(raw(read).bytes()).isEqualTo(script.getBytes(UTF_8));
        assertThat(site.stranger().get(SNIPPETS).each("snippets", "url")).contains(made.text("url"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void whatCurlSendsIsShownRightAndDownloadsUnchangedEvenAfterItIsSentBack(Charset charset, boolean marked) {
        String text = "a=1&b=%zz+ café €\r\n\tend";
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(charset);
        Answer made = paste("?name=notes.txt", bytes).expect(201);
        assertThat(site.stranger()
                        .get(made.text("url"))
                        .html()
                        .expectFirst(".lines code")
                        .wholeText())
                .isEqualTo(text.replace("\r", ""));
        Answer again = author.api()
                .send("PUT", made.header("Location"), "application/json", made.body())
                .expect(200);
        assertThat(again.json().getInt("revision")).isEqualTo(1);
        assertThat(raw(again).bytes()).isEqualTo(bytes);
        assertThat(raw(again).header("Content-Type")).isEqualToIgnoringCase("text/plain;charset=" + charset);
        assertThat(unzip(again)).containsExactly(Map.entry("notes.txt", new String(bytes, ISO_8859_1)));
    }

    @Test
    void aTerminalCanAskForTheUrlAlone() {
        Answer made = author.api()
                .with("Accept", "text/plain")
                .send("POST", SNIPPETS + "/raw?visibility=unlisted&expires=hour", "text/x-python", "print(1)")
                .expect(201);
        assertThat(made.body()).matches(site.base() + "/snippets/\\d+\\?key=[\\w-]+\n");
        assertThat(site.stranger().get(made.body().strip()).select("article")).contains("print(1)", "Expires");
        assertThat(author.api()
                        .send("POST", SNIPPETS + "/raw", "application/json", "{}")
                        .each("files", "content"))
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
        Answer made = create(Map.of("files", List.of(file(name, content))));
        Answer page = site.stranger().get(made.text("url"));
        assertThat(page.select(".file h2")).isEqualTo(name);
        assertThat(page.select(".lines code")).isEqualTo(content);
        Answer raw = raw(made);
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
                        .text("message"))
                .contains("must be a file's name alone");
    }

    @Test
    void whatIsNoSnippetIsRefusedWithItsCause() {
        int before = author.api().get(SNIPPETS).json().getInt("total");
        assertThat(paste("?name=cat.png", Pixels.noise(8)).expect(400).text("message"))
                .contains("'cat.png' is a binary file");
        assertThat(paste("", new byte[0]).expect(400).text("message")).contains("needs a file with some text");
        assertThat(paste("?language=nonesuch", new byte[] {'x'}).expect(400).text("message"))
                .contains("'nonesuch' is not known");
        assertThat(paste("?name=" + "n".repeat(256), new byte[] {'x'})
                        .expect(400)
                        .text("message"))
                .contains("255 bytes");
        assertThat(refusal(Map.of())).contains("needs a file");
        assertThat(refusal(Map.of("files", List.of(file("A", "1"), file("a", "2")))))
                .contains("Two files are called");
        assertThat(refusal(Map.of("files", List.of(file("a", "1")), "expires_at", "2001-01-01T00:00:00Z")))
                .contains("in the future");
        site.stranger().send("POST", SNIPPETS + "/raw", "text/plain", "x").expect(401);
        assertThat(author.api().get(SNIPPETS).json().getInt("total")).isEqualTo(before);
    }

    @Test
    void theLimitsHoldAtTheirEdges() {
        List<Map<String, String>> files =
                IntStream.range(0, 51).mapToObj(i -> file("f" + i, "x")).toList();
        create(Map.of("files", files.subList(0, 50), "visibility", "private"));
        assertThat(refusal(Map.of("files", files))).contains("50 files");
        byte[] lines = "\n".repeat(4 << 20).getBytes(UTF_8);
        Answer largest = paste("?visibility=unlisted", lines).expect(201);
        assertThat(raw(largest).bytes()).isEqualTo(lines);
        assertThat(site.stranger().get(largest.text("url")).expect(200).bytes()).hasSizeLessThan(2 << 20);
        author.api().delete(largest.header("Location")).expect(204);
        assertThat(paste("", Tagged.join(lines, new byte[] {'x'})).expect(413).text("message"))
                .contains("4 MB");
    }

    @Test
    void anExpiredSnippetIsGoneEverywhereAndNullTakesAnExpiryAway() {
        String word = Site.unique("w");
        Answer made = create(Map.of("files", List.of(file("a", word)), "expires_at", "2999-01-01T02:00:00+02:00"));
        String address = made.header("Location");
        assertThat(author.api().put(address, Map.of("title", "Kept")).text("expires_at"))
                .isEqualTo("2999-01-01T00:00:00Z");
        assertThat(author.api()
                        .put(address, Map.of("expires_at", JsonValue.NULL))
                        .json()
                        .isNull("expires_at"))
                .isTrue();
        assertThat(site.stranger().get("/api/v2/search?q=" + word).each("entries", "title"))
                .containsExactly("Kept");
        author.api()
                .put(address, Map.of("expires_at", Instant.now().plusSeconds(2).toString()))
                .expect(200);
        Await.until("it expires", () -> author.api().get(address).status() == 404);
        for (String url : List.of(
                made.text("url"),
                made.text("zip_url"),
                made.each("files", "raw_url").get(0),
                address + "/revisions")) {
            author.api().get(url).expect(404);
        }
        assertThat(site.stranger().get("/api/v2/search?q=" + word).each("entries", "title"))
                .isEmpty();
    }

    @Test
    void eachChangeOfFilesIsARevisionUntilTheAuthorForgetsThem() {
        Answer made = create(Map.of("files", List.of(file("a.txt", "one\nsecret\n"), file("same", "s"))));
        String address = made.header("Location");
        Map<String, ?> change =
                Map.of("files", List.of(file("b.txt", "new\n"), file("a.txt", "one\n"), file("same", "s")));
        other.api().put(address, change).expect(403);
        assertThat(author.api().put(address, change).expect(200).text("title")).isEqualTo("b.txt");
        author.api().with("If-Match", made.header("ETag")).put(address, change).expect(412);
        author.api().put(address, Map.of("title", "Only a title")).expect(200);

        Client stranger = site.stranger();
        assertThat(stranger.get(address + "/revisions").json().getJsonArray("revisions"))
                .hasSize(2);
        assertThat(stranger.get(address + "/revisions/2").each("changes", "diff"))
                .containsExactly("@@ -0,0 +1,1 @@\n+new\n", "@@ -1,2 +1,1 @@\n one\n-secret\n");
        Answer first = stranger.get(address + "?revision=1");
        assertThat(raw(first).body()).isEqualTo("one\nsecret\n");
        assertThat(unzip(first)).containsOnlyKeys("a.txt", "same");
        assertThat(stranger.get(made.text("url") + "/history").select(".diff del"))
                .isEqualTo("-secret");
        stranger.get(address + "/revisions/3").expect(404);

        other.api().delete(address + "/revisions").expect(403);
        author.api().delete(address + "/revisions").expect(204);
        stranger.get(first.each("files", "raw_url").get(0)).expect(404);
        assertThat(stranger.get(made.text("url") + "/history").expect(200).body())
                .doesNotContain("-secret");
        assertThat(stranger.get(address).each("files", "content")).containsExactly("new\n", "one\n", "s");
    }

    @Test
    void openingASnippetToNewReadersDoesNotOpenItsPast() {
        Answer made = create(Map.of("files", List.of(file("a", "secret")), "visibility", "private"));
        String address = made.header("Location");
        author.api()
                .put(address, Map.of("files", List.of(file("a", "clean")), "visibility", "public"))
                .expect(200);
        other.api().get(address + "?revision=1").expect(404);
        other.api().get(address + "/revisions/1").expect(404);
        assertThat(other.api().get(address + "/revisions").json().getJsonArray("revisions"))
                .hasSize(1);
        assertThat(site.stranger()
                        .get(made.text("url") + "/history")
                        .expect(200)
                        .select(".diff"))
                .contains("clean")
                .doesNotContain("secret");
        assertThat(author.api().get(address + "?revision=1").each("files", "content"))
                .containsExactly("secret");
    }

    /** Every test server has a heap of 512 MB. */
    @Test
    void aCrowdCanReadTheLargestSnippet() {
        Answer made = paste(
                        "?visibility=unlisted",
                        "a line of a log, 日本\r\n".repeat(160_000).getBytes(UTF_8))
                .expect(201);
        List<String> views = List.of(
                made.text("url"), made.header("Location"), made.text("url").replace("?", "/history?"));
        assertThat(Together.run(36, i -> site.stranger().get(views.get(i % 3)).status()))
                .containsOnly(200);
        author.api().delete(made.header("Location")).expect(204);
    }

    @Test
    void aForkIsItsOwnersAndNeverGivesAwayAHiddenSource() {
        Answer source = paste("?name=a.txt&visibility=unlisted", "é".getBytes(ISO_8859_1))
                .expect(201);
        String forks = SNIPPETS + "/" + source.id() + "/forks";
        String key = source.text("url").split("\\?")[1];
        other.api().send("POST", forks).expect(404);
        Answer fork = other.api().send("POST", forks + "?" + key).expect(201);
        assertThat(List.of(fork.text("author"), fork.text("visibility"))).containsExactly(other.username(), "unlisted");
        assertThat(site.stranger().get(fork.text("url")).body()).doesNotContain("Forked from", key);
        author.api()
                .put(source.header("Location"), Map.of("visibility", "public"))
                .expect(200);
        assertThat(site.stranger().get(fork.text("url")).select("article")).contains("Forked from a.txt");
        author.api().delete(source.header("Location")).expect(204);
        assertThat(raw(fork).bytes()).containsExactly(0xE9);
    }

    @Test
    void theFilesOfAPrivateSnippetTakeItsAuthorsTokenOrSession() {
        Answer made = create(Map.of("files", List.of(file("a", "0123456789")), "visibility", "private"));
        String url = made.each("files", "raw_url").get(0);
        for (String address : List.of(url, made.text("zip_url"))) {
            author.api().get(address).expect(200);
            author.browser().get(address).expect(200);
            other.api().get(address).expect(404);
            site.stranger().get(address).expect(404);
            site.stranger().withToken("wrong").get(address).expect(401);
        }
        author.api().get(made.text("url")).expect(404);
        assertThat(author.api().with("Range", "bytes=2-4").get(url).expect(206).body())
                .isEqualTo("234");
    }

    private Answer create(Map<String, ?> fields) {
        return author.api().post(SNIPPETS, fields).expect(201);
    }

    private String refusal(Map<String, ?> fields) {
        return author.api().post(SNIPPETS, fields).expect(400).text("message");
    }

    /** As {@code curl --data-binary} sends it. */
    private Answer paste(String query, byte[] bytes) {
        return author.api()
                .with("Content-Type", "application/x-www-form-urlencoded")
                .with("Accept", "*/*")
                .send("POST", SNIPPETS + "/raw" + query, HttpRequest.BodyPublishers.ofByteArray(bytes));
    }

    private Answer raw(Answer snippet) {
        return site.stranger().get(snippet.each("files", "raw_url").get(0)).expect(200);
    }

    private Map<String, String> unzip(Answer snippet) {
        byte[] bytes = site.stranger().get(snippet.text("zip_url")).expect(200).bytes();
        return Disk.call(() -> {
            Map<String, String> files = new LinkedHashMap<>();
            // In this charset a name is right only if the zip declares UTF-8.
            ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), ISO_8859_1);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), ISO_8859_1));
            }
            return files;
        });
    }

    private static Map<String, String> file(String name, String content) {
        return Map.of("name", name, "content", content);
    }
}
