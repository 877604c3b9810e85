package org.commonplace.core.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonplace.core.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CssValidatorTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a { background: url(https://example.org/a.png) }",
                "a { background: URL(  'HTTP://example.org/a.png' ) }",
                "a { background: url(\"//example.org/a.png\") }",
                "a { background: url(http:example.org) }",
                "a { background: url('\\\\\\\\example.org') }",
                "a { background: url('/\\9/example.org') }",
                "a { background: url(' //example.org') }",
                "a { background: \\75 r\\6c(\\68ttps\\3a //example.org) }",
                "a { background: url('ht\\\ntps://example.org') }",
                "a { background: image-set('/a.png' 1x, 'https://example.org/b.png' 2x) }",
                "a { background: -webkit-image-set(url(/a.png) 1x, linear-gradient(red, blue) 2x, '//example.org' 3x) }",
                "@font-face { font-family: a; src: local(a), url(https://example.org/a.woff2) }",
                "a { --picture: url(https://example.org/a.png) }",
                "a { content: '/*'; background: url(//example.org) } /**/",
                "a { background: url(/*) } b { background: url(//example.org) }",
                "a { content: 'unclosed\n; background: url(//example.org) }",
                "a { background: url(//example.org"
            })
    void anAddressOnAnotherHostIsRefusedHoweverItIsWritten(String css) {
        assertThat(problemsOf(css)).singleElement().asString().contains("example.org", "another host");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"@import '/a.css';", "@IMPORT url(a.css);", "@\\69mport'//example.org';", "<!--@import 'a';"})
    void anImportIsRefused(String css) {
        assertThat(problemsOf(css)).singleElement().asString().contains("@import");
    }

    @Test
    void anAddressFromAVariableIsRefused() {
        assertThat(problemsOf("a { --a: '//example.org'; background: image-set(var(--a) 1x) }"))
                .singleElement()
                .asString()
                .contains("variable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "h1 { color: var(--accent); background: url(/media/1/display), url('../a.png'); filter: url(#a) }",
                "a[href^='https://'] { background: url(/a.png) } a::after { content: 'https://example.org' }",
                "/* From https://example.org: @import url(https://example.org) */ a { color: red }",
                "a { background: url(\"data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>\") }",
                "a { background: image-set('/a.avif' type('image/avif')); content: '//' }",
                "a::before { content: \"\\\"url(//example.org)\" }",
                "@media (min-width: 40rem) { .見本 { margin: calc((1rem + var(--gap)) / 2) } }"
            })
    void cssThatStaysOnTheSiteIsAccepted(String css) {
        assertThat(problemsOf(css)).isEmpty();
    }

    @Test
    void theErrorNamesTheLine() {
        assertThat(problemsOf("/* a\r\nb */\r\na {\n  background: url(//example.org);\n}"))
                .singleElement()
                .asString()
                .startsWith("Line 4 loads //example.org,");
    }

    @Test
    void theLengthIsLimited() {
        assertThat(problemsOf("(".repeat(CssValidator.MAX_LENGTH))).isEmpty();
        assertThat(problemsOf("(".repeat(CssValidator.MAX_LENGTH + 1)))
                .containsExactly("CSS cannot be longer than 50,000 characters");
    }

    /** The pieces have no way to name a host, so whatever they add up to must be read to its end and accepted. */
    @Property(seed = "1", tries = 2000)
    void brokenCssThatNamesNoHostIsAccepted(@ForAll("pieces") List<String> pieces) {
        assertThat(problemsOf(String.join("", pieces))).isEmpty();
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "url(", "(", ")", "'", "\"", "\\ffffff", "\\0 ", "\\\n", "\n", "a/*", "@", "#", "<!--", "🎉")
                .list()
                .ofMaxSize(12);
    }

    private static List<String> problemsOf(String css) {
        Problems problems = new Problems();
        CssValidator.check(css, problems);
        return problems.of("css");
    }
}
