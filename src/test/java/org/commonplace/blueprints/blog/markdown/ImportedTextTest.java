package org.commonplace.blueprints.blog.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.blog.markdown.SampleFolder.Post;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that an imported post shows what its generator showed. */
class ImportedTextTest {
    private static final String POST = "_posts/2020-01-01-a.md";

    @TempDir
    Path directory;

    @Test
    void aVaultsLineBreaksShowUnlessItIsStrict() {
        String note =
                "One *two*\nhttps://example.org/a\n#three\n\n- four\n  five\n\n> `six\n> seven`\n\n```\na\nb\n```\n";

        Element html = vault().post("a.md", note).html();

        assertThat(html.select("br")).hasSize(3);
        assertThat(html.select("code").stream().map(Element::wholeText)).containsExactly("six seven", "a\nb\n");
        assertThat(vault().with(".obsidian/app.json", "{\"strictLineBreaks\": true}")
                        .post("a.md", note)
                        .markdown())
                .isEqualTo(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            _config.yml | title: A                                  | 0
            _config.yml | kramdown: {hard_wrap: true}               | 1
            hugo.toml   | title = "A"                               | 0
            hugo.toml   | markup.goldmark.renderer.hardWraps = true | 1
            """)
    void aSitesLineBreaksShowOnlyIfItsSettingsSaySo(String config, String settings, int breaks) {
        Post post = new SampleFolder(directory).with(config, settings).post("content/a.md", "---\n---\nOne\ntwo");

        assertThat(post.html().select("br")).hasSize(breaks);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<style>\nb { color: #abc }\n\n    i { margin: 0 }\n</style>",
                "<SCRIPT>\nlet tag = '<script>';\n</SCRIPT>",
                "<svg viewBox='0 0 1 1'>\n<svg><text>Secret</text></svg>\n\n<path/></svg>",
                "<div hidden><div>Secret</div>\n\nSecret</div>",
                "<span style='display: none'>Secret</span>",
                "<!-- Secret\n\nSecret -->",
                "{::comment}\nSecret\n{:/comment}",
                "{% # Secret %}"
            })
    void whatReadersDidNotSeeAsTextIsLeftOutWithANote(String hidden) {
        Post post = jekyll().post(POST, "Before\n\n" + hidden + "\n\nAfter");

        assertThat(post.markdown()).matches("Before\\s+After");
        assertThat(post.notes()).singleElement().asString().startsWith("Left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```\n<script>a()</script> <!-- b -->\n```",
                "Code:\n\n    <style>b {}</style>",
                "Write <style> first, and `</style>` last."
            })
    void htmlInCodeOrInASentenceStays(String text) {
        assertThat(jekyll().post(POST, text).markdown()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<iframe src='https://youtu.be/a'></iframe>",
                "<div class=wide>\n  <iframe src='https://youtu.be/a'></iframe>\n</div>",
                "<p><video controls><source src=//youtu.be/a></video></p>",
                "<center>{{< youtube a >}}</center>",
                "<div markdown='1'>\n[https://youtu.be/a](https://youtu.be/a)\n</div>"
            })
    void aPlayerIsALinkAlsoInsideHtml(String text) {
        Element html = jekyll().post(POST, text).html();

        assertThat(html.select("a").eachAttr("href")).containsExactly("https://youtu.be/a");
        assertThat(html.text()).isEqualTo("https://youtu.be/a");
    }

    @Test
    void hugoShowsHtmlBlocksOnlyIfItIsToldTo() {
        String text = "<div>Block</div>\n\nA <b>word</b>";
        SampleFolder site = new SampleFolder(directory).with("hugo.toml", "");

        Post post = site.post("content/a.md", text);

        assertThat(post.html().text()).isEqualTo("A word");
        assertThat(post.notes()).anyMatch(note -> note.contains("unsafe"));
        assertThat(site.with("hugo.toml", "markup.goldmark.renderer.unsafe = true")
                        .post("content/a.md", text)
                        .markdown())
                .isEqualTo(text);
    }

    @Test
    void aFileThatIsNotAPictureIsLinkedAsAnAttachment() {
        Post post = jekyll().with("a.svg", "")
                .with("b.pdf", "")
                .post(POST, "![Plan](/a.svg) ![][r] <img src='/a.svg'> [Form]({% link b.pdf %})\n\n[r]: /a.svg");

        assertThat(post.html().select("img")).isEmpty();
        assertThat(post.html().select("a").stream().map(link -> link.text() + " " + link.attr("href")))
                .containsExactly("Plan /files/a-svg", "a.svg /files/a-svg", "a.svg /files/a-svg", "Form /files/b-pdf");
        assertThat(post.notes()).hasSize(2).allMatch(note -> note.contains("attachment"));
    }

    @Test
    void aPagesVariablesAreFilledIn() {
        Post post = jekyll().with("_config.yml", "title: Kitchen")
                .post(
                        POST,
                        "---\ntitle: Toast\nby: Sam\n---\n# {{ page.title }}\n\n{{page.title}} by {{ page.by }}, {{ site.title | escape }}");

        assertThat(post.fields()).containsEntry("title", "Toast");
        assertThat(post.markdown()).isEqualTo("Toast by Sam, Kitchen");
    }

    @Test
    void aVaultsPropertiesAreShownUnlessTheNoteIsPublished() {
        String properties = "---\nauthor: '[[Sam]]'\nshelves: [a_, '*b*']\ntags: [book]\n";
        SampleFolder vault = vault().with("Sam.md", "Text");

        Post published = vault.post("b.md", properties + "publish: true\n---\nText");

        assertThat(vault.post("a.md", properties + "---\n").html().select("li").eachText())
                .containsExactly("author: Sam", "shelves: a_, *b*");
        assertThat(vault.post("c.md", "---\ntags: [book]\n---\n").fields()).containsEntry("tags", List.of("book"));
        assertThat(published.markdown()).isEqualTo("Text");
        assertThat(published.notes()).contains("Left out of its front matter: author, shelves");
    }

    @Test
    void tagsAreSplitAsTheGeneratorSplitsThem() {
        String text = "---\ntags: c d\ntag: two words\ncategory: [a, b]\n---\nText";

        assertThat(new SampleFolder(directory.resolve("jekyll"))
                        .post(POST, text)
                        .fields())
                .containsEntry("tags", List.of("c", "d", "two words", "a", "b"));
        assertThat(new SampleFolder(directory.resolve("hugo"))
                        .with("hugo.toml", "")
                        .post("content/a.md", text)
                        .fields())
                .containsEntry("tags", List.of("c d", "two words", "a", "b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            posts/a.md       | aliases: [old, ../older, /oldest] | /posts/old /older /oldest
            posts/a/index.md | aliases: [old]                    | /posts/old
            posts/a.md       | {url: x/y/, aliases: [old]}       | /x/y/ /x/old
            posts/a.de.md    | {url: x, aliases: [old]}          | /de/x /de/old
            dated/a.md       | aliases: [old, /older]            | /older
            """)
    void hugosRelativeAddressesAreResolved(String page, String fields, String addresses) {
        Post post = new SampleFolder(directory)
                .with("hugo.yaml", "languages: {en: {}, de: {}}\npermalinks: {dated: '/:year/:slug'}")
                .post("content/" + page, "---\n" + fields + "\n---\nText");

        assertThat(post.fields()).containsEntry("old_addresses", Optional.of(List.of(addresses.split(" "))));
        assertThat(post.notes().stream().anyMatch(note -> note.contains("old address")))
                .isEqualTo(page.startsWith("dated"));
    }

    private SampleFolder jekyll() {
        return new SampleFolder(directory).with("_config.yml", "");
    }

    private SampleFolder vault() {
        return new SampleFolder(directory).with(".obsidian/app.json", "{}");
    }
}
