package org.commonplace.core.i18n;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonplace.core.text.ByteSizeFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationTest {
    @Test
    void argumentsGoToTheNamesInTheOrderOfTheirFirstUse() {
        Message message = msg(
                "{who}'s {count, plural, one {# note} other {# notes by {who}}} in {place}",
                "Sample",
                1200,
                msg("noun|Post"));

        assertThat(message).hasToString("Sample's 1,200 notes by Sample in Post");
    }

    @Test
    void aListAndASizeAreWrittenAsTheLanguageDoes() {
        Translator translator = new Translator();
        Message list = msg("{names}", List.of("A", "B", "C"));

        assertThat(translator.translate(list, Locale.ENGLISH)).isEqualTo("A, B, C");
        assertThat(translator.translate(list, Locale.JAPANESE)).isEqualTo("A、B、C");
        assertThat(translator.translate(ByteSizeFormatter.message(1536 << 10), Locale.FRENCH))
                .isEqualTo("1,5\u00a0Mo");
    }

    @Test
    void aRightToLeftArgumentIsIsolatedFromItsNeighbours() {
        assertThat(msg("{name}: {count} by {other}", "דוגמה", 3, "Sample"))
                .hasToString("\u2068דוגמה\u2069: 3 by Sample");
    }

    @Test
    void aTextWithoutArgumentsIsNotAPattern() {
        assertThat(Message.lookUp("a|b '{' {0")).hasToString("a|b '{' {0");
    }

    @Test
    void thePseudoLocaleChangesOnlyWhatIsRead() {
        assertThat(PseudoLocale.translate("<a href=\"{url}\">Go</a> {n, plural, one {# a} other {b {url}}}"))
                .isEqualTo("<a href=\"{url}\">Ｇｏ</a> {n, plural, one {# ａ} other {ｂ {url}}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aCatalogueIsReadAsTranslatorsToolsWriteIt(String lineEnd) {
        String po = """
                \uFEFF# A comment
                msgid ""
                msgstr "Language: de\\n"

                msgctxt "verb"
                msgid "Post"
                msgstr "Senden"
                #: file.jte
                msgid ""
                "Two "
                "lines"
                msgstr "Zwei \\"Zeilen\\"\\n"
                  "$1 \\\\n"

                #, fuzzy
                msgid "Unsure"
                msgstr "Vielleicht"

                #, fuzzy
                #~ msgid "Old"
                #~ msgstr "Alt"

                msgid "Last"
                msgstr "Letzte\"""";

        assertThat(PoParser.parse(po.replace("\n", lineEnd), "de.po"))
                .isEqualTo(Map.of(
                        "verb|Post", "Senden", "Two lines", "Zwei \"Zeilen\"\n$1 \\n", "Unsure", "", "Last", "Letzte"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"msgstr \"cut", "msgid_plural \"b\"", "<html>"})
    void aDamagedCatalogueIsRefusedWithItsLine(String line) {
        assertThatThrownBy(() -> PoParser.parse("msgid \"a\"\n" + line, "de.po"))
                .hasMessageStartingWith("Line 2 of de.po");
    }
}
