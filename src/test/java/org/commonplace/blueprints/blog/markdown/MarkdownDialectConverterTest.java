package org.commonplace.blueprints.blog.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MarkdownDialectConverterTest {
    @TempDir
    Path directory;

    static Stream<Arguments> generators() {
        return Stream.of(
                Arguments.of(
                        "![x]({{ site.baseurl }}/img/a%20b.png \"t\") ![y]({{ '/img/a b.png' | relative_url }})",
                        "![x](/picture \"t\") ![y](/picture)"),
                Arguments.of("---\nimage: /blog/img/a b.png\n---\nText", "![](/picture)\n\nText"),
                Arguments.of("{{< figure\n  src=\"/img/a b.png\"\n  alt=x caption=\"C\"\n>}}", "![x](/picture)\n\n*C*"),
                Arguments.of(
                        "{{< youtube title=\"My talk\" id=xyz >}} <iframe src=\"//example.org/v\"></iframe>",
                        "<https://youtu.be/xyz> [https://example.org/v](https://example.org/v)"),
                Arguments.of(
                        "[o]({% link z/b/Same.md %}) [p]({{< relref \"bundle\" >}}) [q](a/Same.md#top)",
                        "[o](/b) [p](/bundle) [q](/a)"),
                Arguments.of(
                        "- Item\n  {% highlight sh %}\n  [[Same]]\n  {% endhighlight %}\n\nAfter",
                        "- Item\n  ````sh\n  [[Same]]\n  ````\n\nAfter"),
                Arguments.of("Use {{< highlight go \"hl_inline=true\" >}}x{{< /highlight >}}.", "Use `` x ``."),
                Arguments.of(
                        "```\n{% raw %}\n{% highlight sh %}x{% endhighlight %}\n{% endraw %}\n```",
                        "```\n{% highlight sh %}x{% endhighlight %}\n```"),
                Arguments.of("{% raw %}Use {{ site.url }}{% endraw %} [[Nothing]]", "Use {{ site.url }} [[Nothing]]"),
                Arguments.of("* Contents\n{:toc}\n## Head {#own}\n[a](#b){:target=\"_blank\"}", "## Head\n[a](#b)"),
                Arguments.of(
                        "`[[Same]]` <img src='../outside.png'> <img src=\"/img/a%20b.png\">\n\n[r]: a/Same.md",
                        "`[[Same]]` <img src='../outside.png'> <img src=\"/picture\">\n\n[r]: /a"));
    }

    @ParameterizedTest
    @MethodSource("generators")
    void aGeneratorsTagsAndLinksAreRewrittenButNotInCode(String written, String markdown) throws IOException {
        write("site/_config.yml", "baseurl: /blog");

        assertThat(converted(written)).isEqualTo(markdown);
    }

    @Test
    void aVaultsLinksAndMarksBecomeMarkdown() throws IOException {
        Files.createDirectories(directory.resolve("site/.obsidian"));

        assertThat(converted(
                        "[[b/Same|2024]] [[same#Part]] ![[a b.png|300]] [[Nothing]] ==so== ^abc1\n> [!warning]\n> Hot"))
                .isEqualTo(
                        "[2024](/b) [same](/a) ![a b.png](/picture) Nothing <mark>so</mark>\n> **Warning**\n>\n> Hot");
    }

    /** In this test, a post's URL is the name of its folder. */
    private String converted(String text) throws IOException {
        for (String name : List.of(
                "outside.png", "site/img/a b.png", "site/a/Same.md", "site/z/b/Same.md", "site/z/bundle/index.md")) {
            write(name, "Text");
        }
        Path file = write("site/post.md", text);
        MarkdownFolder importFolder = new MarkdownFolder(directory.resolve("site"));
        SiteGenerator generator = new SiteGenerator(importFolder);
        MarkdownFile source = MarkdownFile.read(
                file, generator, new ImportFormats(Optional.empty(), ZoneOffset.UTC, Optional.empty()));
        return new MarkdownDialectConverter(
                        importFolder,
                        generator,
                        source,
                        found -> Optional.of(
                                MarkdownFolder.isMarkdown(found)
                                        ? "/" + found.getParent().getFileName()
                                        : "/picture"),
                        new HashSet<>())
                .convert();
    }

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), content).toRealPath();
    }
}
