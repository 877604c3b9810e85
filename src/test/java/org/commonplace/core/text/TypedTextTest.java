package org.commonplace.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.testing.FuzzText;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that what people type in ordinary sentences is not mistaken for markup, and that their markup works in any script. */
class TypedTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
        3~5 days, 10~20 people  → 3~5 days, 10~20 people
        ~about~ and ~~gone~~    → ~about~ and <del>gone</del>
        **注意：**这是重点       → <strong>注意：</strong>这是重点
        これは**「重要」**です   → これは<strong>「重要」</strong>です
        **마크다운(Markdown)**은 → <strong>마크다운(Markdown)</strong>은
        *好！*对~~“错”~~了      → <em>好！</em>对<del>“错”</del>了
        先**`a*中`**后          → 先<strong><code>a*中</code></strong>后
        `：**这` 和 \\*中\\*      → <code>：**这</code> 和 *中*
        a**"b"**c               → a**"b"**c
        """)
    void marksMeanWhatWasMeant(String source, String html) {
        assertThat(Markdown.render(source).html().strip()).isEqualTo("<p>" + html + "</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
        https://example.org/pkg/__init__.py          → https://example.org/pkg/__init__.py
        www.example.org/pkg/__init__.py              → www.example.org/pkg/__init__.py
        https://example.org/a*b*c?d=_e_&f=~g~h → https://example.org/a*b*c?d=_e_&f=~g~h
        **https://example.org/a**を、*https://example.org/b*は、~~www.example.org/c~~에 → https://example.org/a https://example.org/b www.example.org/c
        https://example.org/a\\_b?c=1&amp;d=2         → https://example.org/a_b?c=1&d=2
        **https://example.org/a**, then              → https://example.org/a
        _see https://example.org/a_b_                → https://example.org/a_b
        見て https://example.org/a。次の文です。        → https://example.org/a
        見てhttps://example.org/a、https://example.org/b！ → https://example.org/a https://example.org/b
        “https://example.org/b”                      → https://example.org/b
        ‘https://example.org/b’ «https://example.org/c» → https://example.org/b https://example.org/c
        （https://example.org/b）「https://example.org/c」 → https://example.org/b https://example.org/c
        https://example.org/a، https://example.org/b। → https://example.org/a https://example.org/b
        https://example.org/Bose–Einstein_(x)—good   → https://example.org/Bose–Einstein_(x)
        https://example.org/L’été/ジョン・スミス       → https://example.org/L’été/ジョン・スミス
        [https://example.org/a_b_](https://example.org/c) → https://example.org/a_b_
        """)
    void aLinkIsTheWholeAddressAndNoMore(String source, String links) {
        Element body = StoredHtml.parse(Markdown.render(source).html());

        assertThat(String.join(" ", body.select("a").eachText())).isEqualTo(links);
        assertThat(body.select("a *")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
        a #کتاب\u200Cخانه               → کتاب\u200Cخانه
        a #ශ්\u200Dරී #col·legi #צה״ל   → ශ්\u200Dරී col·legi צה״ל
        今日は＃晴れ、#ジョン・スミス。 → 晴れ ジョン・スミス
        a #м’ята and #mother's day      → м’ята mother
        a #C++ and #C# and #node.js.    → c++ c# node.js
        a #c++20, #ASP.NET, #fun.Next   → c++20 asp.net fun
        a #话题#今天 订单#123号         → 话题
        a #one#two #a+b #话题# #end-    → one a 话题 end
        """)
    void aHashtagIsOneWholeWord(String source, String tags) {
        Markdown.Rendered rendered = Markdown.render(source);

        assertThat(String.join(" ", rendered.hashtags())).isEqualTo(tags);
        assertThat(rendered.text()).isEqualTo(source);
    }

    @Test
    void onItsOwnPageEveryHeadingHasAnIdWithAPrefix() {
        String html = HeadingLinker.addIds(Markdown.render("[x](#two-words)\n\n## Two words\n\n## Top\n\n## Top")
                .html());

        assertThat(StoredHtml.parse(html).select("h2").eachAttr("id"))
                .containsExactly("section-twowords", "section-top", "section-top1");
        assertThat(html).contains("href=\"#section-twowords\"");
    }

    @Property(seed = "5", tries = 1000)
    void noPlaceholderIsLeftAndNoLetterIsLost(@ForAll Random dice) {
        String text = FuzzText.of(dice, "** * ~~ ： 。 中 「 」 https://a.org/ www.a.org/ ` _ &amp; \\ #");

        assertThat(Markdown.render("x" + text).text().replaceAll("[^中\uFDD0]", ""))
                .isEqualTo(text.replaceAll("[^中]", ""));
    }
}
