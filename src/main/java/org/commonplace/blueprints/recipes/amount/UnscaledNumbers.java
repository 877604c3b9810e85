package org.commonplace.blueprints.recipes.amount;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Checks the numbers that scaling would leave unchanged. If one of them may be a quantity, the line would be only half scaled. */
final class UnscaledNumbers {
    private static final String ALTERNATIVE = "(?:\\b(?:or|plus|oder|ou)|\\+) *";

    private static final Pattern NUMBER = pattern("\\p{N}++(?:[.,/]\\p{N}++)*+");

    /** Matches a further quantity in words, which cannot be scaled: "plus one yolk". */
    private static final Pattern IN_WORDS = pattern("(?:" + ALTERNATIVE + "|\\band )(?:"
            + String.join("|", NumberParser.WORDS) + "|half an?|an? "
            + Unit.pattern(Unit.Kind.WEIGHT, Unit.Kind.VOLUME) + ")(?= |$)");

    private static final Pattern BEFORE_ALTERNATIVE = pattern(ALTERNATIVE + "(?:an? )?$");

    /** Matches the text before a number that is a direction, a model or a side of a size: "cut in 4", "#2", "9 by 13". */
    private static final Pattern BEFORE_DETAIL =
            pattern("(?:\\b(?:in|en|at|by|mark|notes?|serves|makes|cut|gr)[ .:-]*|[#*] ?|\\d[\"”]? ?x ?)$");

    /** Matches the text after a number that is a side of a size, a temperature, an ordinal or a number of cuts. */
    private static final Pattern AFTER_DETAIL =
            pattern("[ -]?(?:x|by)[ -]?\\d| ?[fc]\\b|(?:st|nd|rd|th|er|ème)\\b| ?等分|-? (?:to|or) [\\d/ ]+-\\p{L}");

    /** Matches a grade of flour, or a ratio such as that of lean meat to fat. */
    private static final Pattern GRADE = pattern("0+|\\d\\d/\\d\\d?(?<!/[2348])");

    private final String line;
    private final List<AmountPhrase> phrases;
    private final List<AmountPhrase> scaled;

    /** The line is the text after {@link NumberParser#normalise}. */
    UnscaledNumbers(String line, List<AmountPhrase> phrases, List<AmountPhrase> scaled) {
        this.line = line;
        this.phrases = phrases;
        this.scaled = scaled;
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, AmountPhrase.ANY_CASE);
    }

    /** Returns whether every number after the main phrase is either scaled or known not to be a quantity. */
    boolean areUnderstoodAfter(AmountPhrase main) {
        return !IN_WORDS.matcher(line).find(main.end())
                && NUMBER.matcher(line)
                        .region(main.end(), line.length())
                        .results()
                        .allMatch(this::isUnderstood);
    }

    private boolean isUnderstood(MatchResult number) {
        Optional<AmountPhrase> phrase = phrases.stream()
                .filter(each -> each.start() <= number.start() && number.start() < each.end())
                .findFirst();
        if (phrase.filter(scaled::contains).isPresent()) {
            return true;
        }
        String before = line.substring(0, phrase.map(AmountPhrase::start).orElse(number.start()));
        String after = line.substring(phrase.map(AmountPhrase::end).orElse(number.end()));
        if (phrase.filter(found -> found.amount().isMeasured()).isPresent()) {
            // The parser leaves a weight or a volume unchanged only if it is the size of a pack or a piece.
            return !BEFORE_ALTERNATIVE.matcher(before).find() || continuesASize(before.length());
        }
        return phrase.filter(AmountPhrase::isDescriptive).isPresent()
                || (phrase.isEmpty() && isPartOfAName(number))
                || BEFORE_DETAIL.matcher(before).find()
                || AFTER_DETAIL.matcher(after).lookingAt()
                || IngredientParser.GRADE.matcher(before).matches()
                || IngredientParser.EACH_BEFORE.matcher(before).find()
                || IngredientParser.EACH_AFTER.matcher(after).find();
    }

    /** Returns whether the text at this index is the second of two sizes, as in "1 can (14 oz or 400 g)". */
    private boolean continuesASize(int index) {
        return phrases.stream()
                .filter(size -> size.end() <= index && !scaled.contains(size))
                .anyMatch(size -> line.substring(size.end(), index).matches("\\.? *\\p{L}+ *"));
    }

    /** The digits in "T55 flour" belong to a name, but those directly after a unit, as in "1cup2", do not. */
    private boolean isPartOfAName(MatchResult number) {
        boolean inAWord = line.substring(0, number.start()).matches("(?s).*" + AmountPhrase.LETTER)
                && phrases.stream().noneMatch(phrase -> phrase.end() == number.start());
        return inAWord
                || GRADE.matcher(number.group()).matches()
                || AmountPhrase.startsAName(line.substring(number.start()));
    }
}
