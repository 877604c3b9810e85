package org.commonplace.blueprints.blog.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.markdown.SampleFolder.Post;
import org.commonplace.core.text.Markdown;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the words of each imported post, as this site renders it, with the words of its source. */
class ImportedWordsTest {
    /** Every word that readers saw has a capital, and syntax has none. The word "Secret" was hidden. */
    private static final String COMMON = """
            ---
            title: Title
            ---
            Takes 3~5 Days, *Emphasis* <kbd>Key</kbd> List<Item> [Label](https://example.org) ![Alt](a.png) Note[^1]
            Second Line <!-- Secret --> <svg><text>Secret</text></svg> After ![Plan](a.svg) Price $1 \\* Star

            | Head | Other |
            | --- | --- |
            | Cell | `Code <script>` |

            <details><summary>Summary</summary>
              <script>
              Secret()
              </script>
                <p>Inside</p> <iframe src="https://example.org/v"></iframe> Beside
            </details>

                Indented <style>Sample</style>

            <!--more-->

            %s

            [^1]: Footnote
            """;

    @TempDir
    Path directory;

    static Stream<Arguments> generators() {
        return Stream.of(
                Arguments.of("other.yml", "", "Plain"),
                Arguments.of("_config.yml", "", """
                        {% highlight ruby %}
                        Ruby <style>Text</style>
                        {% endhighlight %}
                        {% comment %}Secret{% endcomment %} Between {% raw %}{{ Raw }} {% comment %} Kept{% endraw %}
                        {% include box.html text="Included" %} [Linked]({% link content/b.md %}){: .wide} Last"""),
                Arguments.of("hugo.toml", "markup.goldmark.renderer.unsafe = true", """
                        {{< figure src="a.png" alt="Picture" title="Heading" caption="Caption" attr="Credit" >}}

                        {{% notice %}}Inner{{% /notice %}} {{< comment >}}Secret{{< /comment >}} Last"""),
                Arguments.of(".obsidian/app.json", "{}", """
                        > [!tip] Callout
                        > Body ==Marked== %%Secret%% [[b|Alias]] [[Missing]] ![[a.svg|Drawing]] Last ^id1"""));
    }

    @ParameterizedTest
    @MethodSource("generators")
    void everyWordThatWasShownArrivesInOrderAndNoOther(String config, String settings, String dialect) {
        String source = COMMON.formatted(dialect);
        Post post = new SampleFolder(directory)
                .with(config, settings)
                .with("content/a.png", "")
                .with("content/a.svg", "")
                .with("content/b.md", "")
                .post("content/a.md", source);
        Element html = post.html();
        html.select("img").forEach(image -> image.after(" " + image.attr("alt") + " "));

        assertThat(words(post.fields().get("title") + " " + html.text(), "\\p{Lu}\\p{Ll}+"))
                .isEqualTo(words(source.replace("Secret", ""), "\\p{Lu}\\p{Ll}+"));
        assertThat(post.markdown()).doesNotContain("Secret");
        assertThat(post.notes())
                .contains(
                        "Left out its hidden comments", "Left out its <svg> element", "Left out its <script> element");
    }

    /** The manual is ordinary Markdown with many tables and code samples, so no generator's rules may change its words. */
    @ParameterizedTest
    @ValueSource(strings = {"_config.yml", "hugo.toml", ".obsidian/app.json"})
    void ordinaryMarkdownKeepsAllItsWords(String config) throws IOException {
        SampleFolder site = new SampleFolder(directory).with(config, "");
        for (String page : List.of("writing.md", "moving.md", "blueprints.md", "api.md")) {
            String source = Files.readString(Path.of("docs", page));

            Post post = site.post("content/a.md", "---\ntitle: A\n---\n" + source);

            assertThat(words(Markdown.render(post.markdown()).text(), "\\S+"))
                    .as(page)
                    .isEqualTo(words(Markdown.render(source).text(), "\\S+"));
        }
    }

    private static List<String> words(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
