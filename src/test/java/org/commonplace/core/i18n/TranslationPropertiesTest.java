package org.commonplace.core.i18n;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.core.i18n.Message.msg;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.settings.SetupException;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class TranslationPropertiesTest {
    private static final String TOKENS = "word \" \\ n t # #, fuzzy msgid $1 { } ' \r \u0085 \u2028";

    @Property(seed = "1")
    void aCatalogueComesBackHoweverItsLinesAreWrapped(@ForAll Random dice) {
        Map<String, String> expected = new HashMap<>();
        StringBuilder file = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            String id = i + FuzzText.of(dice, TOKENS);
            String translation = FuzzText.of(dice, TOKENS);
            boolean isFuzzy = dice.nextInt(4) == 0;
            boolean hasContext = dice.nextBoolean();
            file.append(isFuzzy ? "#, fuzzy\n" : "")
                    .append(hasContext ? "msgctxt \"verb\"\n" : "")
                    .append("msgid " + quoted(dice, id) + "msgstr " + quoted(dice, translation))
                    .append(Mutations.oneOf(dice, List.of("", "\n", "\n#, fuzzy\n#~ msgid \"old\"\n\n")));
            expected.put(hasContext ? "verb|" + id : id, isFuzzy ? "" : translation);
        }

        assertThat(PoParser.parse(file.toString(), "de.po")).isEqualTo(expected);
    }

    @Property(seed = "2", tries = 1000)
    void aDamagedCatalogueIsReadOrRefused(@ForAll Random dice) {
        String file = Mutations.ofText(dice, "msgctxt \"verb\"\nmsgid \"\"\n\"Post\\n\"\nmsgstr \"Senden\"\n", TOKENS);

        FuzzText.unlessRejected(SetupException.class, () -> PoParser.parse(file, "de.po"))
                .ifPresent(translations -> assertThat(translations).doesNotContainKey(""));
    }

    @Property(seed = "3")
    void anArgumentIsNeverReadAsAPattern(@ForAll Random dice) {
        String first = FuzzText.of(dice, "{ } {name} {other} ' '' # $1 \\").replace("\u202E", "");
        String second = FuzzText.of(dice, "{ } {name} ' #").replace("\u202E", "");

        assertThat(msg("{name}: {other}, {name}", first, msg("{text}", second)))
                .hasToString(first + ": " + second + ", " + first);
    }

    @Property(seed = "4", tries = 2000)
    void anyAcceptLanguageHeaderGivesRangesWithTheMostWantedFirst(@ForAll Random dice) {
        String header = Mutations.ofText(dice, "de-CH, ja;q=0.2, he;q=0.9, *;q=0.5", "- * , ; q= . x en E");

        assertThat(LanguageRanges.parse(header))
                .map(Locale.LanguageRange::getWeight)
                .allMatch(weight -> weight >= 0 && weight <= 1)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Example
    void aTranslationMayHaveAnyKindOfLineBreak() {
        assertThat(PoParser.parse("msgid \"a\"\nmsgstr \"b\u2028c\\r\\n\"\n", "de.po"))
                .containsEntry("a", "b\u2028c\r\n");
    }

    /** Escapes the text as gettext does, and wraps it at random places. */
    private static String quoted(Random dice, String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(each -> each.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t"))
                .map(each -> dice.nextInt(8) == 0 ? each + "\"\n\"" : each)
                .collect(joining("", "\"", "\"\n"));
    }
}
