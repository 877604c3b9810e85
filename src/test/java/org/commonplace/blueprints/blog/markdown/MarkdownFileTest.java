package org.commonplace.blueprints.blog.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownFileTest {
    private static final ImportFormats USUAL = new ImportFormats(Optional.empty(), ZoneOffset.UTC, Optional.empty());
    private static final String CLEAN = """
            ---
            title: "Crème: “brûlée”"
            date: 2024-05-13T09:00:00Z
            tags: [eggs, no]
            draft: false
            ---

            Burn the sugar – gently.
            """;

    @TempDir
    Path directory;

    static Stream<byte[]> savedOtherwise() {
        return Stream.concat(
                Stream.of(
                        CLEAN.getBytes(StandardCharsets.UTF_16),
                        CLEAN.getBytes(StandardCharsets.UTF_16LE),
                        CLEAN.getBytes(CharsetDetector.WINDOWS_1252)),
                Stream.of(
                                "\uFEFF" + CLEAN,
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace("\n", "\r"),
                                "\n" + CLEAN.replace("---\n", "--- \n").replace("title", "Title"),
                                CLEAN.replace("[eggs, no]", "eggs no").replace("draft: false", "published: yes"),
                                CLEAN.replace("[eggs, no]", "\n  - eggs\n  - no"),
                                CLEAN.replace("---", "+++")
                                        .replaceAll("(?m)^(\\w+): ", "$1 = ")
                                        .replace("[eggs, no]", "['eggs', 'no']"))
                        .map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void howeverItWasSavedItGivesTheSamePost(byte[] file) throws IOException {
        assertThat(post("a.md", file, USUAL))
                .isEqualTo(post("a.md", CLEAN.getBytes(UTF_8), USUAL))
                .containsEntry("title", "Crème: “brûlée”")
                .containsEntry("tags", List.of("eggs", "no"))
                .containsEntry("body", "Burn the sugar – gently.\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-05-13 09:00",
                "2024-05-13T11:00:00.000+02:00",
                "2024-05-13 11:00:00 +0200",
                "2024/5/13 9:00",
                "2024-05-13 04:00:00 -5",
                "2024-05-13 14:30 +5:30",
                "13.05.2024 09:00",
                "13/05/2024 09:00",
                "5/13/2024 9:00 AM",
                "May 13, 2024 9:00am",
                "13th May 2024 at 9:00",
                "Mon, 13 May 2024 09:00:00 GMT",
                "13-May-2024 09:00",
                "2024-05-13 21:00 +1200 NZST",
                "２０２４-05-13 09:00"
            })
    void theUsualSpellingsOfATimeAreOneTime(String spelling) {
        assertThat(USUAL.parseTime("date", spelling)).isEqualTo("2024-05-13T09:00:00Z");
    }

    @Test
    void whatCouldMeanTwoThingsIsNamedUntilAnOptionSettlesIt() throws IOException {
        byte[] japanese = "---\ntitle: 春の朝\n---\n本文".getBytes(Charset.forName("Shift_JIS"));
        ImportFormats told = new ImportFormats(
                Optional.of(ImportFormats.DateOrder.DMY),
                ZoneId.of("Europe/Paris"),
                Optional.of(Charset.forName("Shift_JIS")));

        assertThatThrownBy(() -> USUAL.parseTime("date", "01/02/2024"))
                .hasMessageContainingAll("'01/02/2024'", "--dates");
        assertThatThrownBy(() -> post("a.md", japanese, USUAL)).hasMessageContaining("--encoding");

        assertThat(told.parseTime("date", "01/02/2024")).isEqualTo("2024-01-31T23:00:00Z");
        assertThat(post("a.md", japanese, told)).containsEntry("title", "春の朝");
    }

    @Test
    void brokenFrontMatterIsNeverTakenForText() {
        Map.of(
                        "---\ndraft: true\n\nText", "no closing line",
                        "---\ndraft:true\n---\nText", "a space after it",
                        "---\ndraft: true\ntitle: a: b\n---\nText", "YAML, at line 3",
                        "+++\ndraft = yes\n+++\nText", "TOML, at line 2",
                        "---\ndraft: perhaps\n---\nText", "neither true nor false",
                        "---\ndate: 2024-02-30\n---\nText", "cannot be read",
                        "---\ndate: 2024-02-03 10:00 CST\n---\nText", "cannot be read")
                .forEach((text, cause) -> assertThatThrownBy(() -> post("a.md", text.getBytes(UTF_8), USUAL))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void aFileWithoutFrontMatterGoesByItsNameAndHeading() throws IOException {
        assertThat(post("_posts/2020-03-04-rye-toast.md", "Text".getBytes(UTF_8), USUAL))
                .containsEntry("title", "Rye toast")
                .containsEntry("date", "2020-03-04T00:00:00Z");
        assertThat(post("_drafts/idea.md", "# An *idea*\n\nText".getBytes(UTF_8), USUAL))
                .containsEntry("title", "An idea")
                .containsEntry("body", "Text")
                .containsEntry("draft", true);
    }

    @Test
    void aVaultsNotesArePrivateUnlessMarkedForPublishing() throws IOException {
        Files.createDirectory(directory.resolve(".obsidian"));

        assertThat(post("Diary.md", "Text".getBytes(UTF_8), USUAL)).containsEntry("visibility", "private");
        assertThat(post("Essay.md", "---\npublish: true\n---\nText".getBytes(UTF_8), USUAL))
                .containsEntry("visibility", "public");
    }

    @Test
    void whatHugoDidNotShowIsNotPublished() throws IOException {
        write("hugo.toml", new byte[0]);
        write("content/secret/_index.md", "+++\n[cascade]\ndraft = true\n+++".getBytes(UTF_8));
        write("content/bundle/index.md", "Text".getBytes(UTF_8));

        assertThat(post("content/a.md", "Text".getBytes(UTF_8), USUAL)).containsEntry("draft", false);
        assertThat(post("content/secret/a.md", "Text".getBytes(UTF_8), USUAL)).containsEntry("draft", true);
        for (String head : List.of(
                "{\"title\": \"J\", \"draft\": true}",
                "---\nexpiryDate: 2020-01-01\n---",
                "---\nheadless: true\n---",
                "+++\n[build]\nrender = 'never'\n+++")) {
            assertThat(post("content/a.md", (head + "\nText").getBytes(UTF_8), USUAL))
                    .containsEntry("draft", true)
                    .containsEntry("body", "Text");
        }
        assertThat(generator().reasonToSkip(write("content/bundle/outline.md", new byte[1])))
                .isPresent();
    }

    @Test
    void whatJekyllDidNotShowIsNotPublished() throws IOException {
        write(
                "_config.yml",
                "exclude: [notes/]\ndefaults:\n- scope: {path: _posts/later}\n  values: {published: false}"
                        .getBytes(UTF_8));
        byte[] text = "A{% comment %}secret{% endcomment %}".getBytes(UTF_8);

        assertThat(post("_posts/2020-01-01-a.md", text, USUAL))
                .containsEntry("draft", false)
                .containsEntry("body", "A");
        assertThat(post("_posts/later/2020-01-01-a.md", text, USUAL)).containsEntry("draft", true);
        assertThat(post("_posts/undated.md", text, USUAL)).containsEntry("draft", true);
        for (String name : List.of("notes/a.md", "_templates/post.md", "_posts/_2020-01-01-off.md", "404.md")) {
            assertThat(generator().reasonToSkip(write(name, text))).as(name).isPresent();
        }
    }

    @Test
    void aVaultIsKnownByItsLinksToo() throws IOException {
        write("Other.md", new byte[1]);

        assertThat(post("Diary.md", "# Plan %%secret%%\n[[Other]] %% more".getBytes(UTF_8), USUAL))
                .containsEntry("visibility", "private")
                .containsEntry("title", "Diary")
                .containsEntry("body", "# Plan \n[[Other]] ");
    }

    @Test
    void aPostIsTheSameWhereverItsFolderIs() throws IOException {
        Function<String, String> identity =
                name -> Disk.call(() -> MarkdownFile.read(write(name, "Text".getBytes(UTF_8)), generator(), USUAL))
                        .identity();

        assertThat(identity.apply("a/2020-01-01-toast.md")).isEqualTo(identity.apply("b/c/2020-01-01-toast.md"));
        assertThat(identity.apply("a/about.md")).isNotEqualTo(identity.apply("b/about.md"));
    }

    private SiteGenerator generator() throws IOException {
        return new SiteGenerator(new MarkdownFolder(directory));
    }

    private Map<String, Object> post(String name, byte[] content, ImportFormats formats) throws IOException {
        MarkdownFile source = MarkdownFile.read(write(name, content), generator(), formats);
        Map<String, Object> post =
                source.postFields(generator(), formats, new VisibilityChooser(Optional.empty(), "public"));
        post.put("body", source.body());
        return post;
    }

    private Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.write(directory.resolve(name), content).toRealPath();
    }
}
