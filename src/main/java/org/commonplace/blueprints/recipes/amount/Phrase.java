package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number in a line, with any range and unit that go with it. Whether it is an amount is for {@link Ingredient} to say. */
record Phrase(int start, int end, Amount amount, Writing writing) {
    /** A letter of a script that puts spaces between its words. */
    static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]";

    static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    private static final String ADJECTIVE =
            "(?:heap(?:ed|ing)|level|rounded|scant|generous|packed|good|big|large|lg|small|sm|medium|thick|thin|fat) +";

    /** A French spoon is no cup, and large eggs are no litres. */
    private static final String LOOKALIKE =
            "(?!c\\.? ?(?:a|thé|soupe|café|chá|sopa|rase)(?!" + LETTER + ")|l (?:eggs?|eier?)\\b)";

    private static final String NUMBER_WORD = "(?<=^|^[-*•] |of )(?:" + String.join("|", Numbers.WORDS)
            + "|half an?|half(?! ?(?:and|&|-))|an?(?= " + Unit.pattern(Unit.Kind.WEIGHT, Unit.Kind.VOLUME) + " ))(?= )";
    private static final Pattern PATTERN = Pattern.compile(
            "(?<first>[大小]さじ ?)?(?<![\\d#]|\\d[.,/]|" + LETTER + "(?<!x))(?<low>" + Numbers.PATTERN + "|" + NUMBER_WORD
                    + ")"
                    + "(?:(?<range> *+- *+|-? ++(?:to|or|bis|oder|à|a|ou|o|tot|of|till?|eller|až|nebo|lub|vagy|или) ++)(?<high>"
                    + Numbers.PATTERN
                    + "))?"
                    + "(?:(?<gap> *+-? *+(?:" + ADJECTIVE + ")*)" + LOOKALIKE + "(?<unit>"
                    + Unit.pattern(Unit.Kind.values()) + ")"
                    + "(?:(?<![\\p{L}])|(?!" + LETTER + "|-(?!(?:thick|long|wide|diam))" + LETTER + "|['’])))?",
            ANY_CASE);

    /** Every one that can be read, in order. Takes text that has been through {@link Numbers#plain}. */
    static List<Phrase> all(String plain, String written) {
        List<Phrase> phrases = new ArrayList<>();
        for (Matcher found = PATTERN.matcher(plain); found.find(); ) {
            read(found, written).ifPresent(phrase -> {
                Phrase last = phrases.isEmpty() ? null : phrases.get(phrases.size() - 1);
                if (last != null && last.continuesIn(phrase, plain)) {
                    phrases.set(
                            phrases.size() - 1,
                            new Phrase(
                                    last.start,
                                    phrase.end,
                                    last.amount.withPart(phrase.amount),
                                    last.writing.inTwoUnits()));
                } else {
                    phrases.add(phrase);
                }
            });
        }
        return phrases;
    }

    private static Optional<Phrase> read(Matcher found, String written) {
        boolean unitFirst = found.group("first") != null;
        String word = unitFirst ? found.group("first").strip() : requireNonNullElse(found.group("unit"), "");
        Unit unit = word.isEmpty() ? null : Unit.spelt(word);
        String numbers = found.group("low") + requireNonNullElse(found.group("high"), "");
        Writing writing = new Writing(
                found.group("range") == null ? "-" : written.substring(found.start("range"), found.end("range")),
                unitFirst ? "" : requireNonNullElse(found.group("gap"), ""),
                word,
                unitFirst,
                numbers.matches(".*,(\\d\\d?|\\d{4,})(\\D.*)?|0,.*"),
                numbers.matches(".*[/\\p{No}].*"),
                false);
        int end = unitFirst ? found.end(found.group("high") == null ? "low" : "high") : found.end();
        return Numbers.read(found.group("low"), unit)
                .flatMap(low -> found.group("high") == null
                        ? Optional.of(new Amount(low, null, unit))
                        : Numbers.read(found.group("high"), unit)
                                .filter(high -> high.compareTo(low) > 0)
                                .map(high -> new Amount(low, high, unit)))
                .map(amount -> new Phrase(found.start(), end, amount, writing));
    }

    private boolean continuesIn(Phrase next, String plain) {
        return Split.of(amount.unit())
                        .filter(split -> split.part().equals(next.amount.unit()))
                        .isPresent()
                && plain.substring(end, next.start).matches("\\.? *");
    }

    /** As in "a 4-pound chicken" or "2cm dice": it says how large something is, and not how much there is of it. */
    boolean describes() {
        return writing.gap().contains("-") || amount.is(Unit.Kind.LENGTH) || amount.is(Unit.Kind.OTHER);
    }
}
