package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds a number found in a line, with its range and unit. {@link IngredientParser} decides whether it is the ingredient's amount. */
record AmountPhrase(int start, int end, Amount amount, AmountNotation notation) {
    /** Matches a letter of a script that puts spaces between words. */
    static final String LETTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]";

    static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    private static final String ADJECTIVE =
            "(?:heap(?:ed|ing)|level|rounded|scant|generous|packed|good|big|large|lg|small|sm|medium|thick|thin|fat) +";

    /** Excludes false units: "c. à soupe" is a spoon and "45C" is a temperature, not cups. The "L" in "L eggs" means large, not litre. */
    private static final String NOT_A_UNIT = "(?!c\\.? ?(?:a|thé|soupe|café|chá|sopa|rase)(?!" + LETTER
            + ")|l (?:eggs?|eier?)\\b|(?<=(?:[3-9]\\d|\\d{3}) ?)(?-i:C)\\b)";

    private static final String NUMBER_WORD = "(?<=^|^[-*•] |of )(?:" + String.join("|", NumberParser.WORDS)
            + "|half an?|half(?! ?(?:and|&|-))|an?(?= " + Unit.pattern(Unit.Kind.WEIGHT, Unit.Kind.VOLUME) + " ))(?= )";
    private static final Pattern PATTERN = Pattern.compile(
            "(?<first>[大小]さじ ?)?(?<![\\d#]|\\d[.,/]|" + LETTER + "(?<!x|\\d ?(?:kg|lb|l)))(?<low>"
                    + NumberParser.PATTERN + "|"
                    + NUMBER_WORD
                    + ")"
                    + "(?:(?<range> *+- *+|-? ++(?:to|or|bis|oder|à|a|ou|o|tot|of|till?|eller|až|nebo|lub|vagy|или) ++)(?<high>"
                    + NumberParser.PATTERN
                    + "))?"
                    + "(?:(?<gap> *+-? *+(?:" + ADJECTIVE + ")*)" + NOT_A_UNIT + "(?<unit>"
                    + Unit.pattern(Unit.Kind.values()) + ")"
                    + "(?!(?<=\\p{IsHangul})\\p{IsHangul})"
                    + "(?:(?<![\\p{L}])|(?!" + LETTER + "|-(?!(?:thick|long|wide|diam))" + LETTER + "|['’])))?",
            ANY_CASE);

    /** Matches a name that starts with a number, such as "5-spice" or "7 grain bread". */
    private static final Pattern NUMBERED_NAME = Pattern.compile(
            "\\d+-(?!(?:and|to|or|by|x)\\b)" + LETTER
                    + "|(?:(?:5|7|13|five|seven) spices?|[45] [ée]pices|5 (?:especias|spezie)|7 ?up|1000 islands?|\\w+ grain"
                    + "|\\w+ (?:cheese|bean|pepper|seed|berry) (?:blend|mix|soup|salad|sauce))(?!" + LETTER + ")",
            ANY_CASE);

    static boolean startsAName(String text) {
        return NUMBERED_NAME.matcher(text).lookingAt();
    }

    /** Returns every phrase that can be parsed, in order. The first argument is the line after {@link NumberParser#normalise}. */
    static List<AmountPhrase> findAll(String normalised, String written) {
        List<AmountPhrase> phrases = new ArrayList<>();
        for (Matcher found = PATTERN.matcher(normalised); found.find(); ) {
            if (found.group("unit") == null && startsAName(normalised.substring(found.start()))) {
                continue;
            }
            parse(found, written).ifPresent(phrase -> {
                AmountPhrase last = phrases.isEmpty() ? null : phrases.get(phrases.size() - 1);
                if (last != null && last.continuesIn(phrase, normalised)) {
                    phrases.set(
                            phrases.size() - 1,
                            new AmountPhrase(
                                    last.start,
                                    phrase.end,
                                    last.amount.plusSubunit(phrase.amount),
                                    last.notation.inTwoUnits()));
                } else if (last != null && last.continuesInThousandths(phrase, normalised)) {
                    phrases.set(phrases.size() - 1, last.plusThousandths(phrase));
                } else {
                    phrases.add(phrase);
                }
            });
        }
        return phrases;
    }

    private static Optional<AmountPhrase> parse(Matcher found, String written) {
        boolean unitFirst = found.group("first") != null;
        String word = unitFirst ? found.group("first").strip() : requireNonNullElse(found.group("unit"), "");
        Unit unit = word.isEmpty() ? null : Unit.fromSpelling(word);
        String numbers = found.group("low") + requireNonNullElse(found.group("high"), "");
        AmountNotation notation = new AmountNotation(
                found.group("range") == null ? "-" : written.substring(found.start("range"), found.end("range")),
                unitFirst ? "" : requireNonNullElse(found.group("gap"), ""),
                word,
                unitFirst,
                numbers.matches(".*,(\\d\\d?|\\d{4,})(\\D.*)?|0,.*"),
                numbers.matches(".*[/\\p{No}].*"),
                false,
                unit != null
                        && unit.system() == UnitSystem.METRIC
                        && unit.isEnglish(word)
                        && unit.inflect(word, false).equals(word)
                        && !numbers.matches("1|\\D+|0[.,].*|\\d/\\d"));
        int end = unitFirst ? found.end(found.group("high") == null ? "low" : "high") : found.end();
        return NumberParser.parse(found.group("low"), unit)
                .flatMap(low -> found.group("high") == null
                        ? Optional.of(new Amount(low, null, unit))
                        : NumberParser.parse(found.group("high"), unit)
                                .filter(high -> high.compareTo(low) > 0)
                                .map(high -> new Amount(low, high, unit)))
                .map(amount -> new AmountPhrase(found.start(), end, amount, notation));
    }

    private boolean continuesIn(AmountPhrase next, String normalised) {
        return Subunit.of(amount.unit())
                        .filter(split -> split.part().equals(next.amount.unit()))
                        .isPresent()
                && normalised.substring(end, next.start).matches("\\.? *");
    }

    /** Returns whether the next phrase gives the grams of a kilogram or the millilitres of a litre: "1kg500g" or "1kg500". */
    private boolean continuesInThousandths(AmountPhrase next, String normalised) {
        Unit unit = amount.unit();
        if (unit == null || !unit.name().matches("kg|l") || amount.high() != null || next.amount.high() != null) {
            return false;
        }
        return next.amount.unit() == null
                ? normalised.substring(end, next.end).matches("\\d{3}")
                : next.amount.unit().name().equals(unit.name().equals("kg") ? "g" : "ml")
                        && normalised.substring(end, next.start).isEmpty();
    }

    private AmountPhrase plusThousandths(AmountPhrase next) {
        Fraction sum = amount.low().plus(next.amount.low().times(Fraction.of(1, 1000)));
        return new AmountPhrase(
                start,
                next.end,
                new Amount(sum, null, amount.unit()),
                new AmountNotation("-", " ", notation.unit(), false, true, false, false, notation.invariable()));
    }

    /** Returns whether the phrase describes the ingredient instead of giving its quantity, as in "a 4-pound chicken" or "2cm dice". */
    boolean isDescriptive() {
        return notation.gap().contains("-") || amount.is(Unit.Kind.LENGTH) || amount.is(Unit.Kind.OTHER);
    }
}
