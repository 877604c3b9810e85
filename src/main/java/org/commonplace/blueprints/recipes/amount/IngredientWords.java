package org.commonplace.blueprints.recipes.amount;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits ingredients into words, ignoring case and the accents of Latin letters. Its index is stored, so a change needs a migration. */
public final class IngredientWords {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*");
    private static final Pattern UNSPACED = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]");

    private IngredientWords() {}

    public static List<String> of(String text) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<=[a-z])\\p{M}+", "")
                .replace("ß", "ss");
        return WORD.matcher(folded).results().map(MatchResult::group).distinct().toList();
    }

    /** Returns each word of the lines and its singular, with a space on both sides of each. */
    public static String index(Stream<String> lines) {
        return lines.flatMap(line -> of(line).stream())
                .flatMap(word -> Stream.of(word, IngredientAggregator.key(word)))
                .distinct()
                .collect(joining(" ", " ", " "));
    }

    /** Returns the text that an index contains if it has a word with this beginning. A script without spaces matches anywhere. */
    public static String beginning(String word) {
        return UNSPACED.matcher(word).lookingAt() ? word : " " + word;
    }

    /** Returns the text that an index contains if it has this word's singular or plural. */
    public static String wholeWord(String word) {
        return " " + IngredientAggregator.key(word) + " ";
    }
}
