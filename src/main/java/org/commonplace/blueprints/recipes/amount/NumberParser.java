package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the numbers in recipes: integers, decimals, fractions and English number words. */
final class NumberParser {
    private static final String UNICODE_FRACTION = "[¼½¾⅐-⅞]";

    private static final String AND = " (?:and|&|e|y|et|i|und|en|og|och) ";

    /** Matches a number in text that {@link #normalise} has returned. */
    static final String PATTERN = "(?:(?:\\d{1,4}(?: ++|" + AND + "|-|と|・))?\\d{1,4} ?/ ?\\d{1,4}(?![\\d.,]*\\d)"
            + "|(?:\\d{1,4}(?: *+|" + AND + "|-))?" + UNICODE_FRACTION
            + "|\\d{1,3} 000|\\d{1,9}(?:[.,]\\d{1,18})?|\\.\\d{1,6})";

    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)\\D+)?(\\d+) ?/ ?(\\d+)");

    /** With any other denominator, as in "4/5 apples", the slash more likely means "or". */
    private static final Set<Integer> DENOMINATORS = Set.of(2, 3, 4, 8, 16);

    static final List<String> WORDS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");

    private NumberParser() {}

    /** Replaces Unicode digits, spaces and dashes with their ASCII forms. Every character keeps its index. */
    static String normalise(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i] >= '！' && characters[i] <= '～' ? (char) (characters[i] - '！' + '!') : characters[i];
            if (Character.isDigit(c)) {
                c = Character.forDigit(Character.digit(c, 10), 10);
            } else if (Character.isSpaceChar(c) || c == '\t') {
                c = ' ';
            } else if ("‐‑‒–—−~〜".indexOf(c) >= 0) {
                c = '-';
            }
            characters[i] = c == '⁄' ? '/' : c == '×' ? 'x' : c;
        }
        return new String(characters);
    }

    /** Returns empty for text that may not be a quantity, such as {@code 00} flour, {@code 80/20} beef or an ambiguous {@code 1,500}. */
    static Optional<Fraction> parse(String text, @Nullable Unit unit) {
        String word = text.toLowerCase(Locale.ROOT);
        if (word.matches("[a-z ]+")) {
            return Optional.of(
                    word.startsWith("half") ? Fraction.of(1, 2) : Fraction.of(Math.max(1, WORDS.indexOf(word) + 1), 1));
        }
        if (text.codePoints().noneMatch(c -> Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER)) {
            return Optional.empty(); // A pattern that ignores case also matches a number word with a Turkish i.
        }
        String spelt = Normalizer.normalize(text.replaceAll("(" + UNICODE_FRACTION + ")", " $1"), Normalizer.Form.NFKC)
                .replace('⁄', '/');
        Matcher parts = FRACTION.matcher(spelt.strip());
        if (!parts.matches()) {
            return parseDecimal(text, unit).filter(number -> number.value() > 0);
        }
        int numerator = Integer.parseInt(parts.group(2));
        int denominator = Integer.parseInt(parts.group(3));
        return numerator > 0 && numerator < denominator && (DENOMINATORS.contains(denominator) || !text.contains("/"))
                ? Optional.of(
                        Fraction.of(numerator, denominator).plus(Fraction.of(requireNonNullElse(parts.group(1), "0"))))
                : Optional.empty();
    }

    /** A separator before three digits is a thousands separator for grams and millilitres, and a decimal point for larger units. */
    private static Optional<Fraction> parseDecimal(String text, @Nullable Unit unit) {
        boolean grouped = text.matches("[1-9]\\d{0,2}[., ]\\d{3}");
        boolean measured = unit != null && unit.isMeasured();
        if (text.contains(" ")
                || (grouped && measured && requireNonNull(unit).size().equals(Fraction.ONE))) {
            return Optional.of(Fraction.of(text.replaceAll("\\D", "")));
        }
        return grouped && !measured && text.matches(".*(,...|0)")
                ? Optional.empty()
                : Optional.of(Fraction.of(text.replace(',', '.')));
    }
}
