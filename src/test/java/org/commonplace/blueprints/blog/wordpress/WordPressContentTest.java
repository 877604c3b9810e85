package org.commonplace.blueprints.blog.wordpress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonplace.blueprints.blog.html.HtmlToMarkdown;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.SampleExport;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WordPressContentTest {
    private static WxrExportIndex index;

    @BeforeAll
    static void readSample(@TempDir Path directory) throws IOException {
        index = WxrExportIndex.of(SampleExport.open(
                        directory,
                        Files.readString(Path.of("src/test/resources/wordpress/sample.xml"))
                                .replace("{home}", "https://example.org")
                                .replace("/{run}/", "/")
                                .replace("{run}", "")
                                .getBytes(UTF_8))
                .files());
    }

    static Stream<Arguments> samples() {
        String loaf =
                "<figure><img src=\"https://example.org/uploads/loaf.jpg\" alt=\"Loaf\"><figcaption>Still warm</figcaption></figure>";
        return Stream.of(
                Arguments.of("One\n\nTwo", "One\n\nTwo"),
                Arguments.of(
                        "<pre class=\"brush: xml\"><a><b on=\"1\">&lt;</b></a></pre>",
                        "```xml\n<a><b on=\"1\"><</b></a>\n```"),
                Arguments.of(
                        "<pre><code>List<String> <b>x</b></code></pre> <code>Map<K></code>",
                        "```\nList<String> x\n```\n\n`Map<K>`"),
                Arguments.of(
                        "<noscript><img src=\"/a.jpg\"></noscript><img data-src=\"/a.jpg?w=1\" alt=\"A\">",
                        "![A](https://example.org/a.jpg?w=1)"),
                Arguments.of("<noscript><img src=\"/a.jpg\"></noscript>", "![](https://example.org/a.jpg)"),
                Arguments.of("One\r\n\r\n\r\nTwo\r\nThree<br />\nFour", "One\n\nTwo\\\nThree\\\nFour"),
                Arguments.of(
                        "<em>One</em>\n\n<strong>Two</strong>\n<a href=\"/x\">Three</a>",
                        "*One*\n\n**Two**\\\n[Three](https://example.org/x)"),
                Arguments.of(
                        "<h2>Head</h2>\nText\n<ul>\n<li>a\n<ul><li>b</li></ul></li>\n\n<li>c</li>\n</ul>",
                        "## Head\n\nText\n\n- a\n  - b\n- c"),
                Arguments.of("<blockquote>One\n\nTwo</blockquote>", "> One\n>\n> Two"),
                Arguments.of("<!-- wp:paragraph -->\n<p>One\nline</p>\n<!-- /wp:paragraph -->", "One line"),
                Arguments.of("<!-- wp:block {\"ref\":10} /-->", "Used again"),
                Arguments.of(
                        "<pre class=\"brush: java\">a &lt; b\n\n```\n[gallery]</pre>",
                        "````java\na < b\n\n```\n[gallery]\n````"),
                Arguments.of("[code language=\"c\"]\nif (a<b) {}\n[/code]", "```c\nif (a<b) {}\n```"),
                Arguments.of(
                        "1. no list\n\n# no *heading* a_b [x]", "1\\. no list\n\n\\# no \\*heading\\* a_b \\[x\\]"),
                Arguments.of(
                        "[caption caption=\"Old\"]<img src=\"/a.jpg\">[/caption]",
                        "<figure><img src=\"https://example.org/a.jpg\"><figcaption>Old</figcaption></figure>"),
                Arguments.of("[gallery]", loaf),
                Arguments.of(
                        "[php]\n<?php echo $a->b; ?>\n[/php] [c] [text]",
                        "```php\n<?php echo $a->b; ?>\n```\n\n\\[c\\] \\[text\\]"),
                Arguments.of("<code>a\n  b</code>", "```\na\n  b\n```"),
                Arguments.of(
                        "One\n\nTwo\n\n<!-- wp:paragraph --><p>Three</p><!-- /wp:paragraph -->", "One\n\nTwo\n\nThree"),
                Arguments.of(
                        "[caption caption=\"Old [1]\"]<img src=\"/a.jpg\">[/caption]",
                        "<figure><img src=\"https://example.org/a.jpg\"><figcaption>Old [1]</figcaption></figure>"),
                Arguments.of(
                        "<object><param name=\"movie\" value=\"https://example.org/v\"></object><i style=\"display: none\">x</i>",
                        "<https://example.org/v>"),
                Arguments.of("[gallery ids=\"9, 404\"] [[gallery]]", loaf + "\n\n\\[gallery\\]"),
                Arguments.of(
                        "[audio https://example.org/a.mp3] and [audio src=\"https://example.org/b.mp3\"][/audio]",
                        "<https://example.org/a.mp3>\n\nand\n\n<https://example.org/b.mp3>"),
                Arguments.of(
                        "<iframe src=\"//example.org/v\"></iframe><script>x()</script>", "<https://example.org/v>"),
                Arguments.of(
                        "<a href=\"http://www.example.org/2020/05/cr%c3%a8me/#top\">Ours</a>",
                        "[Ours](~/2020/05/cr%c3%a8me/#top)"),
                Arguments.of(
                        "<table style=\"x\">\n\n<tr><td>*a*\n\nb</td></tr></table>",
                        "<table> <tbody>\n<tr><td>*a*<p></p>b</td></tr></tbody></table>"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void whatWordPressStoresBecomesMarkdown(String stored, String markdown) {
        assertThat(new WordPressContent(stored, "1", index).markdown()).isEqualTo(markdown + "\n");
    }

    @Test
    void whatIsLeftOutIsNoted() {
        assertThat(new WordPressContent(
                                "<!-- wp:latest-posts {\"n\":5} /--><p>[contact-form id=3] [sic]</p><form></form>",
                                "1",
                                index)
                        .notes())
                .map(Message::toString)
                .satisfiesExactly(
                        note -> assertThat(note).endsWith(": latest-posts"),
                        note -> assertThat(note).endsWith(": form"),
                        note -> assertThat(note).endsWith(": contact-form"));
    }

    @Test
    void footnotesAreJoinedToTheirPost() {
        WordPressContent content = new WordPressContent(
                "<p>A<sup data-fn=\"u1\"><a href=\"#u1\">1</a></sup></p><!-- wp:footnotes /-->", "1", index);
        content.addFootnotes("[{\"id\": \"u1\", \"content\": \"So <em>they</em> say\"}]", index);

        assertThat(content.markdown()).isEqualTo("A[^1]\n\n[^1]: So *they* say\n");
        assertThat(content.notes()).isEmpty();
    }

    @Test
    void noWordBecomesATagOrAMention() {
        Markdown.Rendered text = Markdown.ARTICLE.render(
                new WordPressContent("#include by @admin", "1", index).markdown(), names -> names);

        assertThat(text.text()).isEqualTo("#include by @admin");
        assertThat(text.html()).doesNotContain("<a");
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "<em>",
                        "</em>",
                        "<strong>",
                        "</strong>",
                        "<del>",
                        "</del>",
                        "<code>",
                        "</code>",
                        "<a href=\"https://example.org/a(b\">",
                        "</a>",
                        "<p>",
                        "<ul><li>",
                        "<li>",
                        "</ul>",
                        "<ol><li>",
                        "</ol>",
                        "<blockquote>",
                        "</blockquote>",
                        "<h2>",
                        "</h2>",
                        "<br>",
                        "<hr>",
                        "<pre>",
                        "</pre>",
                        "word",
                        "語",
                        "1.",
                        " ",
                        "\n",
                        "\n\n",
                        "*",
                        "_",
                        "`",
                        "~",
                        "#",
                        "-",
                        "+",
                        "=",
                        "!",
                        "[",
                        "]",
                        "(x)",
                        "|",
                        ":",
                        ".",
                        "\\",
                        "&amp;",
                        "amp;",
                        "&lt;",
                        "&gt;")
                .list()
                .ofMaxSize(14);
    }

    @Property(seed = "7", tries = 3000)
    void noMarkupAddsOrLosesACharacterOfText(@ForAll("pieces") List<String> pieces) {
        Element html = StoredHtml.parse(String.join("", pieces));
        String words = html.wholeText().replaceAll("\\s", "");

        assertThat(StoredHtml.parse(
                                Markdown.render(HtmlToMarkdown.convert(html)).html())
                        .wholeText()
                        .replaceAll("\\s", ""))
                .isEqualTo(words);
    }

    @Property(seed = "8", tries = 1000)
    void anyShortcodesAndBlocksGiveStorableText(@ForAll Random dice) {
        String stored = FuzzText.of(
                dice,
                "[caption [gallery [code [/code] [/caption] [video [[ ] ]] ids= \" lang= <img src=x> <pre> </pre> <ul> <li> <ol start=9> <h2> <!-- wp:block {\"ref\":1} /--> --> <iframe> https://example.org/a $1 \\");

        assertThat(new WordPressContent(stored, "1", new WxrExportIndex()).markdown())
                .matches(Texts::isStorable);
    }
}
