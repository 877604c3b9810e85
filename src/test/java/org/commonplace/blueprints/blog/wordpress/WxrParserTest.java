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
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.imports.ForeignPost;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.testing.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                (CLEAN + "<br />\n<b>Warning</b>: from PHP & more").getBytes(UTF_8),
                CLEAN.replace(" “", "&#11;“").getBytes(UTF_8),
                CLEAN.replace("è", "&egrave;").replace(" “", "\b“").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void howeverItWasSavedItGivesTheSameItems(byte[] file) throws IOException {
        assertThat(items(file)).isEqualTo(items(CLEAN.getBytes(UTF_8)));
    }

    @Test
    void theFirstVersionHasNoAuthorsAndOtherNamesForTags() throws IOException {
        ForeignPost post = post(CLEAN);

        assertThat(WxrExportIndex.of(file(CLEAN.getBytes(UTF_8))).author("baker"))
                .isEqualTo(new ForeignPost.Author("baker", "", "baker"));
        assertThat(post.tags()).containsExactly("Sweet", "eggs");
        assertThat(post.date()).contains(Instant.parse("2009-01-02T03:04:05Z"));
        assertThat(post.draft()).isFalse();
    }

    @Test
    void aReferenceToHalfOfASurrogatePairIsReplaced() throws IOException {
        ForeignPost post = post(CLEAN.replace("Crème", "&amp;#xD83D;")
                .replace("Sweet", "&amp;#xD83D;")
                .replace("One", "&#xD83D;"));

        assertThat(List.of(post.title(), post.tags().get(0), post.content().markdown()))
                .allMatch(text -> text.startsWith("\uFFFD"));
    }

    @Test
    void aBareAmpersandIsTextWhereverABlockEnds() throws IOException {
        for (int padding = 65_400; padding < 65_540; padding += 3) {
            ForeignPost post = post(CLEAN.replace(
                            "<item><title>Crème",
                            "<item>" + " ".repeat(padding - 60) + "<link>/?a=1&b=2</link><title>Q&A <3 &amp;")
                    .replace("One", "One &amp; two"));

            assertThat(post.oldAddresses()).containsExactly("/?a=1&b=2");
            assertThat(post.title()).isEqualTo("Q&A <3 & “brûlée”");
            assertThat(post.content().markdown()).startsWith("One & two");
        }
    }

    @Test
    void aPageWithOnlyTheDateOfItsFeedHasThatDate() throws IOException {
        assertThat(post(CLEAN.replaceFirst(
                                "<wp:post_date>.*</wp:post_date>",
                                "<pubDate>Fri, 07 Jun 2013 05:00:44 +0200</pubDate>"))
                        .date())
                .contains(Instant.parse("2013-06-07T03:00:44Z"));
    }

    @Test
    void anAttachmentInAnotherPartIsFoundAndAMissingOneIsNoted() throws IOException {
        byte[] first = withMeta("_thumbnail_id", "5")
                .replace("One", "[gallery ids=\"5,6\"]")
                .getBytes(UTF_8);
        byte[] second = CLEAN.replace(
                        "<item>",
                        "<item><wp:post_id>5</wp:post_id><wp:post_type>attachment</wp:post_type><guid>http://example.org/a.jpg</guid>")
                .getBytes(UTF_8);

        ForeignPost post = new WxrPost(
                        items(first).get(1),
                        WxrExportIndex.of(
                                SampleExport.open(directory, first, second).files()))
                .toPost();

        assertThat(post.content().markdown()).containsOnlyOnce("http://example.org/a.jpg");
        assertThat(post.content().notes()).singleElement().asString().endsWith("another part: 6");
        assertThat(post(withMeta("_thumbnail_id", "5")).content().notes())
                .singleElement()
                .asString()
                .endsWith("another part: 5");
    }

    @ParameterizedTest
    @CsvSource({
        "subscribers, PRIVATE",
        "paid_subscribers, PRIVATE",
        "unknown, PRIVATE",
        "everybody, PUBLIC",
        "'', PUBLIC"
    })
    void aPostForSubscribersIsPrivate(String access, Visibility limit) throws IOException {
        assertThat(post(withMeta("_jetpack_newsletter_access", access)).limit()).isEqualTo(limit);
    }

    @ParameterizedTest
    @CsvSource({"publish, '', true", "trash, '', false", "draft, '', false", "publish, secret, false"})
    void aReusableBlockIsShownOnlyIfWordPressShowedIt(String status, String password, boolean isShown)
            throws IOException {
        String block =
                "<item><wp:post_id>7</wp:post_id><wp:post_type>wp_block</wp:post_type><wp:status>%s</wp:status><wp:post_password>%s</wp:post_password><content:encoded>Reused</content:encoded></item></channel>";

        ForeignPost post = post(CLEAN.replace("One", "<!-- wp:block {\"ref\":7} /-->")
                .replace("</channel>", block.formatted(status, password)));

        assertThat(post.content().markdown().contains("Reused")).isEqualTo(isShown);
        assertThat(post.content().notes()).hasSize(isShown ? 0 : 1);
    }

    @Test
    void twoPostsWithOneIdHaveDifferentSources() throws IOException {
        String item = "<item><wp:post_id>7</wp:post_id><link>%s</link></item>";
        byte[] export = CLEAN.replace("</channel>", item.formatted("/a") + item.formatted("/b") + "</channel>")
                .getBytes(UTF_8);
        WxrExportIndex index = WxrExportIndex.of(file(export));

        assertThat(items(export).subList(2, 4))
                .extracting(each -> new WxrPost(each, index).toPost().source())
                .containsExactly("wordpress  7", "wordpress  7 /b");
    }

    private static String withMeta(String key, String value) {
        return CLEAN.replace(
                "</item>",
                "<wp:postmeta><wp:meta_key>%s</wp:meta_key><wp:meta_value>%s</wp:meta_value></wp:postmeta></item>"
                        .formatted(key, value));
    }

    private ForeignPost post(String export) throws IOException {
        return new WxrPost(items(export.getBytes(UTF_8)).get(1), WxrExportIndex.of(file(export.getBytes(UTF_8))))
                .toPost();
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
                        "zip export0 is cut short",
                        "",
                        "not a WordPress export")
                .forEach((export, cause) -> assertThatThrownBy(() -> WxrExportIndex.of(file(export.getBytes(UTF_8))))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(cause));
    }

    private List<WxrItem> items(byte[] export) throws IOException {
        List<WxrItem> items = new ArrayList<>();
        WxrParser.read(file(export).get(0), items::add);
        return items;
    }

    private List<ArchiveFile> file(byte[] export) {
        return SampleExport.open(directory, export).files();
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
        assertThat(post(CLEAN.replace("One", guard)).limit()).isEqualTo(Visibility.PRIVATE);
    }

    @Test
    void damageAnywhereGivesItemsOrOneLine() throws IOException {
        byte[] sample = Files.readAllBytes(Path.of("src/test/resources/wordpress/sample.xml"));
        Random dice = new Random(4);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            byte[] damaged = sample.clone();
            damaged[dice.nextInt(damaged.length)] = (byte) dice.nextInt(256);
            try {
                assertThat(WxrExportIndex.of(file(damaged)).author("x").login()).isEqualTo("x");
            } catch (Refusal failure) {
                assertThat(failure.getMessage()).contains("export0").hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }
}
