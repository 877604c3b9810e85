package org.commonplace.blueprints.blog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the import of a folder of Markdown files, and the export of a member's data. */
class MarkdownImportExportIT extends SubPathSiteTest {
    @TempDir
    Path directory;

    @Test
    void aFolderArrivesWithItsPicturesAndLinksAndAnAmbiguousFileIsNamed() throws IOException {
        TestMember author = site.newMember();
        write(
                "_posts/2020-01-01-first.md",
                "---\ntitle: First\npermalink: /" + author.username()
                        + "/first.html\n---\n![Loaf](/assets/loaf.jpg) [Next]({% post_url 2020-01-02-second %})");
        write("_posts/2020-01-02-second.md", "+++\ntitle = 'Second'\ndate = '03/04/2020'\n+++\nText");
        write("README.md", "How to build this");
        Files.write(Files.createDirectory(directory.resolve("assets")).resolve("loaf.jpg"), SampleImages.jpeg(80, 60));

        assertThat(cli().run("blog", "import-markdown", directory, "--as", author.username(), "--dry-run")
                        .out())
                .contains("as Jekyll would", "“First”, 2020-01-01T00:00:00Z, public");
        CliRunner.Result first = cli().run("blog", "import-markdown", directory, "--as", author.username());
        CliRunner.Result second =
                cli().run("blog", "import-markdown", directory, "--as", author.username(), "--dates", "dmy");

        assertThat(first.expectFailure()).contains("2020-01-02-second.md", "'03/04/2020'", "--dates");
        assertThat(first.out()).contains("Took 1 picture, 1 post.", "README.md");
        assertThat(second.expectSuccess().out()).contains("imported before", "Took 1 post.");
        TestResponse page = site.anonymous()
                .get(site.anonymous()
                        .get("/" + author.username() + "/first.html")
                        .expect(301)
                        .header("Location"));
        site.anonymous()
                .get(page.html().expectFirst(".prose img").absUrl("src"))
                .expect(200);
        assertThat(site.anonymous()
                        .get("/users/" + author.username())
                        .html()
                        .select(".card time")
                        .eachAttr("datetime"))
                .containsExactly("2020-04-03T00:00:00Z", "2020-01-01T00:00:00Z");
    }

    @Test
    void aVaultArrivesWithItsPropertiesAndAttachmentsWithinTheChosenAudience() throws IOException {
        TestMember author = site.newMember();
        write(".obsidian/app.json", "{}");
        write("Book.md", "---\nrating: 4\n---\n");
        write("Plan.md", "---\nvisibility: public\n---\nFirst\n![[plan (1).svg]]");
        write("Tagged.md", "---\ntags: [book]\nprivate: true\n---\n");
        write("plan (1).svg", "<svg/>");

        JsonObject report = cli().run(
                        "blog",
                        "import-markdown",
                        directory,
                        "--as",
                        author.username(),
                        "--visibility",
                        "members",
                        "--json")
                .expectSuccess()
                .json();

        List<TestResponse> posts = report.getJsonArray("taken")
                .getValuesAs(taken ->
                        author.api().get("/api/v2/posts/" + taken.asJsonObject().getInt("id")));
        assertThat(posts)
                .extracting(post -> post.string("visibility"))
                .containsExactly("members", "members", "private");
        assertThat(posts.get(0).string("content")).contains("**rating:** 4");
        assertThat(report.toString()).contains("was public, and is now members", "is now an attachment");
        TestMember reader = site.newMember();
        String file = reader.browser()
                .get(posts.get(1).string("url"))
                .html()
                .expectFirst(".prose br + a")
                .absUrl("href");
        assertThat(reader.browser().get(file).expect(200).bytes()).isEqualTo("<svg/>".getBytes(UTF_8));
        assertThat(site.anonymous().get(file).status()).isNotEqualTo(200);
    }

    @Test
    void anExportHoldsAllOfAMembersThingsAndItsPostsImportAgain() throws IOException {
        TestMember member = site.newMember();
        byte[] picture = SampleImages.jpeg(80, 60);
        String shown = member.api()
                .upload("POST", "/api/v2/media", List.of(FormPart.file("file", "../Loaf 1.JPG", picture)))
                .string("markdown");
        TestResponse post = member.publishPost(Map.of(
                "title",
                "No: 1.10",
                "content",
                "# No: 1.10\n\n{{ kept }} " + shown,
                "visibility",
                "members",
                "tags",
                List.of("true")));
        addOneOfEachKind(member, picture, post);

        Map<String, byte[]> files = Zips.read(member.browser()
                .get(member.browser()
                        .get("/auth/settings")
                        .html()
                        .expectFirst("a:contains(zip)")
                        .absUrl("href"))
                .expect(200)
                .bytes());

        Map<String, String> texts = new HashMap<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            texts.put(
                    file.getKey().replaceAll("\\d{4}-\\d\\d-\\d\\d-|-\\d+(?=[./])", ""),
                    new String(file.getValue(), UTF_8));
            Files.createDirectories(directory.resolve(file.getKey()).getParent());
            Files.write(directory.resolve(file.getKey()), file.getValue());
        }
        assertThat(texts)
                .containsKeys(
                        "posts/draft.md", "photos/dawn.md", "recipes/toast.md", "profile.md", "pictures/loaf-1.jpg")
                .containsEntry("snippets/a-md/a.md", "\tx\r\n");
        assertThat(texts.get("posts/no-1-10.md"))
                .startsWith("---\ntitle: 'No: 1.10'\n")
                .containsPattern("\\(\\.\\./pictures/loaf-1-\\d+\\.jpg\\)");
        assertThat(String.join("", texts.values()))
                .contains("A note", "My remark", "Signed")
                .doesNotContain("Not mine");
        assertThat(files.entrySet().stream()
                        .filter(file -> file.getKey().startsWith("pictures/"))
                        .map(Map.Entry::getValue))
                .containsExactly(picture, picture);

        Path saved = Files.createTempDirectory(directory, ".saved").resolve("mine.zip");
        cli().run("export", saved, "--as", member.username()).expectSuccess();
        assertThat(Zips.read(Files.readAllBytes(saved)).keySet()).isEqualTo(files.keySet());
        assertThat(CliRunner.remote(site, member.token())
                        .run("blog", "import-markdown", directory)
                        .expectSuccess()
                        .out())
                .contains("Skipped 2: imported before", "nothing new");
        checkItImportsElsewhere(post, files.keySet());
    }

    private void checkItImportsElsewhere(TestResponse post, Set<String> names) {
        TestMember other = site.newMember();
        CliRunner remote = CliRunner.remote(site, other.token());
        JsonObject report = remote.run("blog", "import-markdown", directory, "--json")
                .expectSuccess()
                .json();
        List<TestResponse> copies = report.getJsonArray("taken")
                .getValuesAs(taken ->
                        other.api().get("/api/v2/posts/" + taken.asJsonObject().getInt("id")));
        assertThat(copies).extracting(copy -> copy.string("status")).containsExactly("draft", "published");
        for (String field : List.of("title", "visibility", "tags", "content")) {
            UnaryOperator<String> anyPicture = text -> text.replaceAll("[0-9a-f-]{36}", "");
            assertThat(anyPicture.apply(copies.get(1).json().get(field).toString()))
                    .isEqualTo(anyPicture.apply(post.json().get(field).toString()));
        }
        assertThat(copies.get(1).string("publish_at")).isEqualTo(post.string("publish_at"));
        assertThat(copies.get(0).string("content"))
                .isEqualTo("[Later](/club/journal/post/" + copies.get(1).id() + ")");
        String recipe = names.stream()
                .filter(name -> name.endsWith(".json"))
                .findFirst()
                .orElseThrow();
        int id = remote.run("recipes", "import", directory.resolve(recipe), "--json")
                .expectSuccess()
                .json()
                .getJsonArray("taken")
                .getJsonObject(0)
                .getInt("id");
        assertThat(other.api().get("/api/v2/recipes/" + id).fieldOfEach("ingredients", "text"))
                .containsExactly("1 slice bread");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        Files.writeString(directory.resolve(name), text);
    }

    private void addOneOfEachKind(TestMember member, byte[] picture, TestResponse post) {
        member.publishPost(
                Map.of("title", "Draft", "status", "draft", "content", "[Later](" + post.string("url") + ")"));
        member.publishNote("A note");
        member.uploadPhoto(picture, Map.of("title", "Dawn")).expect(201);
        member.api()
                .send("POST", "/api/v2/snippets/raw?name=a.md", "text/plain", "\tx\r\n")
                .expect(201);
        member.api()
                .post(
                        "/api/v2/recipes",
                        Map.of(
                                "title",
                                "Toast",
                                "ingredients",
                                List.of("1 slice bread"),
                                "steps",
                                List.of("Toast it.")))
                .expect(201);
        member.comment(site.newMember().publishPost(Map.of("title", "Not mine")), "My remark");
        member.browser().get("/guestbook/").submit(Map.of("text", "Signed")).expect(303);
    }
}
