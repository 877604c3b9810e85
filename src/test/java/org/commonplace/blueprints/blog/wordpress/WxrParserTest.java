package org.commonplace.blueprints.blog.wordpress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.core.text.CharsetDetector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WxrParserTest {
    private static final String CLEAN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <rss><channel><wp:wxr_version>1.0</wp:wxr_version>
            <item><title>Crème “brûlée”</title><dc:creator>baker</dc:creator><category>Sweet</category><category domain="tag">eggs</category>
            <wp:post_date>2009-01-02 03:04:05</wp:post_date><wp:status>publish</wp:status><content:encoded><![CDATA[One
            Two]]></content:encoded></item></channel></rss>
            """;

    @TempDir
    Path directory;

    static Stream<byte[]> savedOtherwise() {
        return Stream.of(
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.getBytes(StandardCharsets.UTF_16LE),
                CLEAN.getBytes(CharsetDetector.WINDOWS_1252),
                CLEAN.replace("UTF-8", "GB18030").getBytes(Charset.forName("GB18030")),
                CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
                ("\n<b>Warning</b>: from PHP\n" + CLEAN).getBytes(UTF_8),
                CLEAN.replace("è", "&egrave;").replace(" “", "\b“").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void howeverItWasSavedItGivesTheSameItems(byte[] file) throws IOException {
        assertThat(items(file)).isEqualTo(items(CLEAN.getBytes(UTF_8)));
    }

    @Test
    void theFirstVersionHasNoAuthorsAndOtherNamesForTags() throws IOException {
        WxrItem post = items(CLEAN.getBytes(UTF_8)).get(1);

        assertThat(WxrExportIndex.of(file(CLEAN.getBytes(UTF_8))).author("baker"))
                .isEqualTo(new WxrExportIndex.Author("baker", "", "baker"));
        assertThat(WordPressImporter.postFields(post))
                .containsEntry("tags", List.of("Sweet", "eggs"))
                .containsEntry("date", Optional.of("2009-01-02T03:04:05Z"))
                .containsEntry("draft", false);
    }

    @Test
    void noEntityIsReadOrExpanded() throws IOException {
        Path secret = Files.writeString(directory.resolve("secret"), "hidden");
        String export = CLEAN.replace(
                        "<rss>",
                        "<!DOCTYPE rss [<!ENTITY file SYSTEM \"" + secret.toUri() + "\"><!ENTITY own \"grown\">]><rss>")
                .replace("Crème", "&file;&own;");

        assertThat(items(export.getBytes(UTF_8)).get(1).get("title")).startsWith("&file;&own;");
    }

    @Test
    void whatIsNoWholeExportIsRefusedWithItsCause() {
        Map.of(
                        CLEAN.substring(0, CLEAN.length() - 30),
                        "cut short",
                        CLEAN.replaceFirst("<wp:wxr_version>.*", ""),
                        "is a feed",
                        CLEAN.replace(">1.0<", ">2.0<"),
                        "version 2.0",
                        "PK\3\4",
                        "is a zip",
                        "",
                        "not a WordPress export")
                .forEach((export, cause) -> assertThatThrownBy(() -> WxrExportIndex.of(file(export.getBytes(UTF_8))))
                        .isInstanceOf(CommandFailedException.class)
                        .hasMessageContaining(cause));
    }

    private List<WxrItem> items(byte[] export) throws IOException {
        List<WxrItem> items = new ArrayList<>();
        WxrParser.read(file(export), items::add);
        return items;
    }

    private Path file(byte[] export) throws IOException {
        return Files.write(directory.resolve("export.xml"), export);
    }

    @Test
    void aPictureIsItsOwnAttachmentBeforeItIsACopyOfAnother() throws IOException {
        String attachments = Stream.of("a.jpg", "a-300x200.jpg", "b-scaled.jpg")
                .map(name ->
                        "<item><wp:post_id>%1$s</wp:post_id><wp:post_type>attachment</wp:post_type><guid>http://example.org/%1$s</guid></item>"
                                .formatted(name))
                .collect(joining());
        WxrExportIndex index = WxrExportIndex.of(
                file(CLEAN.replace("<item>", attachments + "<item>").getBytes(UTF_8)));

        assertThat(Stream.of("a-300x200.jpg", "a-150x100.jpg?w=1", "b-150x100.jpg")
                        .map(name -> index.attachmentAt("https://example.org/" + name)
                                .orElseThrow()
                                .id()))
                .containsExactly("a-300x200.jpg", "a.jpg", "b-scaled.jpg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<!-- wp:jetpack/paywall /-->", "[members_only]Paid[/members_only]"})
    void aPostWithAPartForMembersIsPrivate(String guard) throws IOException {
        assertThat(WordPressImporter.postFields(
                        items(CLEAN.replace("One", guard).getBytes(UTF_8)).get(1)))
                .containsEntry("visibility", "private");
    }

    @Test
    void damageAnywhereGivesItemsOrOneLine(@TempDir Path folder) throws IOException {
        byte[] sample = Files.readAllBytes(Path.of("src/test/resources/wordpress/sample.xml"));
        Random dice = new Random(4);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            byte[] damaged = sample.clone();
            damaged[dice.nextInt(damaged.length)] = (byte) dice.nextInt(256);
            try {
                assertThat(WxrExportIndex.of(Files.write(folder.resolve("damaged.xml"), damaged))
                                .postCount())
                        .isPositive();
            } catch (CommandFailedException failure) {
                assertThat(failure.getMessage()).contains("damaged.xml").hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }
}
