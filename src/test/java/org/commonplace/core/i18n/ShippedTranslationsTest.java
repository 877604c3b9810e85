package org.commonplace.core.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails the build unless every language in {@code LINGUAS} has a fitting translation of every text. */
class ShippedTranslationsTest {
    static Stream<Arguments> catalogues() throws IOException {
        List<String> languages = Files.readAllLines(MessageExtractor.MESSAGES.resolve("LINGUAS")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertThat(languages).contains("de", "es", "fr", "ja");
        return Disk.list(MessageExtractor.MESSAGES).stream()
                .filter(Files::isDirectory)
                .flatMap(folder -> languages.stream()
                        .map(language -> Arguments.of(folder.getFileName().toString(), language)));
    }

    @ParameterizedTest
    @MethodSource("catalogues")
    void everyTextIsTranslatedWithItsPlaceholdersAndMarkup(String owner, String language) throws IOException {
        Map<String, String> translations = read(owner, language + ".po");

        assertThat(translations.keySet())
                .containsExactlyInAnyOrderElementsOf(read(owner, "messages.pot").keySet());
        assertThat(translations.keySet())
                .as("texts whose translation does not fit")
                .filteredOn(key -> !fits(key, translations.get(key)))
                .isEmpty();
    }

    /** A context that the formatter does not know would be shown as part of the text. */
    @Test
    void everyContextIsAKnownOne() throws IOException {
        for (Path folder : Disk.list(MessageExtractor.MESSAGES)) {
            if (Files.isDirectory(folder)) {
                assertThat(Files.readAllLines(folder.resolve("messages.pot")))
                        .noneMatch(line -> line.matches("msgid \"[a-z]+\\|.*"));
            }
        }
    }

    /** On a blueprint's pages its own translation wins, also in the shared layout. A second meaning needs a key of its own. */
    @ParameterizedTest
    @MethodSource("catalogues")
    void aSharedTextHasOneTranslation(String owner, String language) throws IOException {
        Map<String, String> shared = read("core", language + ".po");

        read(owner, language + ".po")
                .forEach((key, translation) ->
                        assertThat(translation).as(key).isEqualTo(shared.getOrDefault(key, translation)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Save                         | ~~
            By {name}                    | Von
            By {name}                    | Von {Name}
            By {name}                    | Par l'{name}
            By {name}                    | Von {name
            By {name}                    | Von {name, number}
            On {day, date, long}         | Am {day}
            <b>New</b>                   | Neu
            <a href="{url}">Go</a>       | <a href={url}>Los</a>
            """)
    void aFaultyTranslationIsFound(String key, String translation) {
        assertThat(fits(key, translation)).isFalse();
    }

    private static boolean fits(String key, String translation) {
        try {
            return !translation.isBlank()
                    && tags(translation).equals(tags(key))
                    && Set.copyOf(MessageFormatter.placeholders(translation))
                            .equals(Set.copyOf(MessageFormatter.placeholders(key)))
                    && namesWithType(translation, "date|time").equals(namesWithType(key, "date|time"))
                    && namesWithType(key, "plural|number").containsAll(namesWithType(translation, "plural|number"));
        } catch (IllegalArgumentException notAPattern) {
            return false;
        }
    }

    private static Set<String> tags(String pattern) {
        return matches("(</?[a-z][^>]*>)", pattern);
    }

    private static Set<String> namesWithType(String pattern, String types) {
        return matches("\\{(\\w+), *(?:" + types + ")\\b", pattern);
    }

    private static Set<String> matches(String regex, String text) {
        return Set.copyOf(Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList());
    }

    private static Map<String, String> read(String owner, String file) throws IOException {
        return PoParser.parse(
                Files.readString(MessageExtractor.MESSAGES.resolve(owner).resolve(file)), file);
    }
}
