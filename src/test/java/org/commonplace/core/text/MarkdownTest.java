package org.commonplace.core.text;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Refusal;
import org.commonplace.testing.FuzzText;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            | a |\\n|--:|\\n| 1 |      → table td[align=right]
            ~~gone~~                   → del
            - [x] done                 → li input[type=checkbox][checked][disabled]
            See https://example.org/a. → a[href=https://example.org/a][rel~=nofollow]
            A[^1]\\n\\n[^1]: note      → sup a[href=#fn-1]
            A[^1]\\n\\n[^1]: note      → .footnotes li#fn-1
            ```java\\nint x;\\n```     → pre code.language-java
            [near](/blog/)             → a[href=/blog/]:not([rel])
            """)
    void extensionsSurviveTheSanitiser(String source, String css) {
        assertThat(rendered(source.replace("\\n", "\n")).select(css)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "<img src=x onerror=alert(1)>",
                "[x](javascript:alert(1))",
                "<a href=' jAva&#9;script:alert(1)'>x</a>",
                "![x](data:text/html,alert(1))",
                "<svg><style><img src=x onerror=alert(1)></style></svg>",
                "<iframe src=//example.org></iframe><form action=/auth/logout><input name=x><button>x</button></form>",
                "<p style='position:fixed' class='notice' id='preview'>x</p>"
            })
    void nothingRunsSubmitsOrPassesForTheSite(String source) {
        Element body = rendered(source);

        assertThat(body.select("script, svg, style, iframe, form, input, button, [style], [class], [id], [^on]"))
                .isEmpty();
        assertThat(body.select("[href], [src]"))
                .allMatch(element -> (element.attr("href") + element.attr("src")).equals("x"));
    }

    @Test
    void onlyHashtagsInRunningTextBecomeTags() {
        Markdown.Rendered rendered = Markdown.render("""
                ```
                #include <stdio.h>
                ```
                [x](#top) and `#code`, [#link](/a), https://example.org/#frag, issue #12, C#, plain #News and #春-の-朝.
                """);

        assertThat(rendered.hashtags()).containsExactly("news", "春-の-朝");
        assertThat(Markdown.stored(rendered.html())).isEqualTo(rendered);
    }

    @Test
    void theOpeningIsTheFirstRunOfParagraphs() {
        Markdown.Rendered rendered = Markdown.render("# Head\n\nOne[^1].\n\nTwo.\n\n- list\n\nThree.\n\n[^1]: Note");

        assertThat(rendered.opening()).isEqualTo("One. Two.");
        assertThat(rendered.text()).isEqualTo("Head One. Two. list Three. Note");
    }

    @ParameterizedTest
    @ValueSource(strings = {"> ", "- ", "*a ", "[", "![", "<div>", "<b>", "~~a ", "#a-", "<table><td>"})
    void deepNestingIsRenderedAndKeepsItsText(String opener) {
        assertThat(Markdown.render(opener.repeat(10_000) + " kept " + "*".repeat(20_000))
                        .text())
                .contains("kept");
    }

    @Test
    void aLongChainOfFootnotesIsFollowedToItsEnd() {
        String chain = IntStream.range(0, 1_999)
                .mapToObj(i -> "[^%d]: see[^%d]\n\n".formatted(i, i + 1))
                .collect(joining());

        assertThat(Markdown.render("Start[^0]\n\n" + chain + "[^1999]: kept").text())
                .endsWith("kept");
    }

    static Stream<Arguments> outOfProportion() {
        String unclosed =
                IntStream.range(0, 12).mapToObj(i -> "<b id=" + i + ">").collect(joining());
        return Stream.of(
                Arguments.of("[a]: /" + "a".repeat(20_000) + "\n\n" + "[a] ".repeat(10_000), "six times"),
                Arguments.of("<p><a href=/" + "a".repeat(20_000) + ">" + "<p>x".repeat(10_000), "six times"),
                Arguments.of("<p>" + unclosed + "<p>x".repeat(50_000), "100,000 paragraphs"),
                Arguments.of((">".repeat(60) + "a\n\n").repeat(15_000), "100,000 paragraphs"),
                Arguments.of("[^a]: a\n\n" + "[^a]".repeat(2_001), "2,000 footnote"),
                Arguments.of("|a".repeat(400) + "\n" + "|-".repeat(400) + "\n" + "|x\n".repeat(260), "100,000 cells"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("outOfProportion")
    void aTextThatWouldFillTheHeapIsRefusedWithItsLimit(String source, String limit) {
        assertThatThrownBy(() -> Markdown.render(source))
                .isInstanceOf(Refusal.Invalid.class)
                .hasMessageContaining(limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<style>", "<script>", "<TITLE>", "<textarea>", "<iframe>", "<svg>", "<String>"})
    void aTagThatIsOnlyMentionedLosesNothing(String tag) {
        assertThat(Markdown.render("Use " + tag + " here.\n\nMore *text*.").text())
                .isEqualTo("Use " + tag + " here. More text.");
    }

    @Test
    void aPageLinksToPicturesFromOtherHostsAndShowsItsOwn() {
        String stored = Markdown.render("![far](https://example.com/a.png) ![own](/a.png) #news")
                .html();

        Element page = Jsoup.parse(StoredHtml.forPage(stored, "https://example.org/club/", null));

        assertThat(page.select("img").eachAttr("src")).containsExactly("/a.png");
        assertThat(page.select("a").eachAttr("href"))
                .containsExactly("https://example.com/a.png", "https://example.org/club/tags/news");
    }

    @Test
    void awayFromItsPageEveryLinkIsAbsolute() {
        String stored = Markdown.render("[a](/a) [b](#b) ![c](c.png) #news").html();

        Element feed = Jsoup.parse(
                StoredHtml.absolute(stored, "https://example.org/club/", "https://example.org/club/post/1", null));

        assertThat(feed.select("a").eachAttr("href"))
                .containsExactly(
                        "https://example.org/a",
                        "https://example.org/club/post/1#b",
                        "https://example.org/club/tags/news");
        assertThat(feed.select("img").attr("src")).isEqualTo("https://example.org/club/post/c.png");
    }

    private static Element rendered(String source) {
        return Jsoup.parseBodyFragment(Markdown.render(source).html()).body();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hi @Ann, @bo.b. And @ann!      | ann bo.b
            你好@ann你好 (@bo.b)            | ann bo.b
            ann@ann.example josé@ann       |
            @ann@social.example @anna @ané |
            `@ann` [@ann](/x) x.org/@ann   |
            <a class="mention">@ann</a>    |
            """)
    void onlyMembersNamedInRunningTextAreMentioned(String source, String expected) {
        Markdown.Rendered rendered = Markdown.REMARK.render(
                source,
                names -> names.stream()
                        .filter(Set.of("ann", "an", "bo.b")::contains)
                        .collect(toSet()));

        assertThat(String.join(" ", rendered.mentions())).isEqualTo(expected == null ? "" : expected);
        assertThat(Markdown.stored(rendered.html()).mentions()).isEqualTo(rendered.mentions());
    }

    @Test
    void aLinkWithinATextLeadsToItsHeading() {
        assertThat(Markdown.render("[a](#whats-to-bring) [b](#top)\n\n## What's to bring?\n\n## Other")
                        .html())
                .contains(
                        "<a href=\"#section-whatstobring\">a</a>",
                        "<a href=\"#top\">b</a>",
                        "<h2 id=\"section-whatstobring\">",
                        "<h2>Other</h2>");
        assertThat(Markdown.render("[a](#example-1)\n\n## Example\n\n## Example")
                        .html())
                .containsSubsequence("#section-example1", "<h2>Example</h2>", "<h2 id=\"section-example1\">");
    }

    @Test
    void aReferenceToHalfOfASurrogatePairIsReplaced() {
        assertThat(List.of("a &#xD83D;", "<p>a &#xD83D;</p>", "[a](/b \"&#xD83D;\")", "www.example.org/&#xD83D;"))
                .allSatisfy(
                        source -> assertThat(Markdown.render(source).toString()).matches(Texts::isStorable));
    }

    @Property(seed = "3", tries = 1000)
    void nothingThatIsWrittenRunsOrLoads(@ForAll Random dice) {
        String text = FuzzText.of(
                dice,
                "< > </ <a <img <svg <script> <style> <math> <table> <td> <!-- --> href= src= onerror= style= javascript: \" ' [ ]( ) ![ ` ``` # &#106; &colon; x");
        Element body = StoredHtml.parse(Markdown.render(text).html());

        assertThat(
                        body.select(
                                "script, style, svg, math, iframe, [^on], [style], [href~=(?i)^\\s*javascript:], [src~=(?i)^\\s*javascript:]"))
                .isEmpty();
    }
}
