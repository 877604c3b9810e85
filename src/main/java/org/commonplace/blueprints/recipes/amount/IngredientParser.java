package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides which numbers in an ingredient line are quantities. If the line is ambiguous, it reports no quantity. */
final class IngredientParser {
    private static final String PACK =
            "(?<!" + AmountPhrase.LETTER + ")" + Unit.pattern(Unit.Kind.PACK) + "(?!" + AmountPhrase.LETTER + ")";
    private static final String APPROXIMATELY =
            "(?:another|about|approx(?:imately|\\.)?|around|roughly|scant|heap(?:ed|ing)|generous|good|up to|ca\\.?|circa|etwa|env(?:iron|\\.)?|plm\\.?|ongeveer|aprox\\.?)";

    /** Matches what may come before an amount at the start of a line, such as a bullet or "about". */
    private static final Pattern LINE_PREFIX =
            pattern("[^\\p{L}\\p{N}]*(?:optional: *)?(?:(?:an? )?" + APPROXIMATELY + " *)?");

    private static final Pattern PART_OF =
            pattern("[^\\d(]*\\b(?:juice|zest|rind|peel|seeds|yolks?|whites?) (?:of|from) (?:" + APPROXIMATELY + " )?");

    /** Matches the text after a number that is part of a word or is a list number: "7up", "5-spice", "1. Flour". */
    private static final Pattern NOT_A_QUANTITY =
            pattern("(?:-?(?!x[ \\d])" + AmountPhrase.LETTER + "|[.)] |[.,/]?\\d|-\\d).*");

    /** Matches the text between a count and a size: "2 x 400g", "1 (14 oz)". */
    private static final Pattern TIMES = pattern(" *+(?:x|\\*|à)? *+[(\\[]? *+(?:" + APPROXIMATELY + " *)?");

    /** Matches the text after the size of a pack: "400g/14oz tin". */
    private static final Pattern IN_A_PACK = pattern(
            "\\.? *(?:[/(][^a-z]{0,20}\\d[^ )]{0,20} ?(?:\\w{1,2}|fl oz|ounces?|grams?)?\\.?\\)? *)?" + PACK + ".*");

    private static final Pattern HAS_PACK = pattern(PACK);

    /** This pattern matches the text before the size of one piece ("each 250g"), and the next one the text after it ("6 oz each"). */
    static final Pattern EACH_BEFORE = pattern(
            "(?:\\b(?:each|je|per|into|de|da|van|von)|по|à|[ \\d]x)[ :,]*(?:(?:weighing|" + APPROXIMATELY + ") *)*$");

    static final Pattern EACH_AFTER = pattern("^[^,;)]{0,24}?\\b(?:each(?! of)|apiece|cada|per|pro|par)\\b");
    private static final Pattern TOTAL = pattern("^[^,;)]{0,24}?\\b(?:total|in all|altogether)\\b");

    /** Matches the text before an additional or alternative count: "or 24 small ones". */
    private static final Pattern BEFORE_EXTRA_COUNT = pattern(
            "(?:\\b(?:or|plus|and|use|from|juice of|oder|ou|und|et|y|e|en|og|och|" + APPROXIMATELY + ")|[+/(,&]) *$");

    /** This pattern matches the text before a count that follows the name ("Eggs: 2"), and the next one before a grade ("type 405"). */
    private static final Pattern AFTER_NAME = pattern(".*(?:[:,(…]|\\.\\.| -| x) *(?:" + APPROXIMATELY + " *)?");

    static final Pattern GRADE = pattern(".*\\b(?:type?|tipo|n[or°]?|number|size|grade|note|page|step|see)\\.? *");

    private static final Pattern PER_SERVING =
            pattern("^[^,;(]*\\b(?:per|pro|par) (?:person|serving|head|portion|kopf)");

    /** Matches the text after the first part of an amount that continues in words: "one and a half". */
    private static final Pattern CONTINUATION = pattern(
            "\\.? *+(?:半|반(?!\\p{L})|(?:and|e|y|et|und|en|or|to) (?:an? )?(?:half|quarter|medi[ao]|meia|demie?|mezz[oa]|"
                    + String.join("|", NumberParser.WORDS) + ")\\b).*");

    /** Matches the text after a length that is cut from an ingredient. Any other length is a size, as in "20 cm pastry case". */
    private static final Pattern CUT_BY_LENGTH = pattern(
            "[^,;(]*(?:\\b(?:ginger|galangal|turmeric|horseradish|root|cinnamon|leek|cucumber|daikon|kombu|chorizo"
                    + "|ingwer|gingembre|jengibre|gengibre|zenzero|gember)|ingefära|生姜|しょうが|생강)"
                    + "(?! ?(?:bread|cake|cookie|biscuit|roll|bun|tart|pie|crust)).*");

    private static final Pattern ENDS_WITH_APPROXIMATELY = pattern(APPROXIMATELY + " *+$");
    private static final int MAX_NUMBERS = 12;

    private final String normalised;
    private final List<AmountPhrase> phrases;

    IngredientParser(String text) {
        normalised = NumberParser.normalise(text);
        phrases = AmountPhrase.findAll(normalised, text);
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, AmountPhrase.ANY_CASE);
    }

    /** Returns the phrase that gives the ingredient's quantity. */
    Optional<AmountPhrase> mainPhrase() {
        if (phrases.isEmpty() || phrases.size() > MAX_NUMBERS) {
            return Optional.empty();
        }
        Optional<AmountPhrase> leading = Optional.of(phrases.get(0))
                .filter(this::precedesName)
                .filter(phrase -> phrase.amount().unit() != null
                        || !NOT_A_QUANTITY.matcher(after(phrase)).matches())
                .filter(phrase -> !phrase.amount().is(Unit.Kind.OTHER));
        return leading.or(this::amountAfterName)
                .filter(phrase -> !isAmbiguous(phrase))
                .filter(phrase ->
                        new UnscaledNumbers(normalised, phrases, phrasesToScale(phrase)).areUnderstoodAfter(phrase));
    }

    private boolean precedesName(AmountPhrase phrase) {
        return startsLine(phrase) || PART_OF.matcher(before(phrase)).matches();
    }

    private boolean startsLine(AmountPhrase phrase) {
        return LINE_PREFIX.matcher(before(phrase)).matches();
    }

    /** Returns whether the line means one pack, as in "400g tin tomatoes". Scaling then changes the number of tins and not their size. */
    boolean isOnePack(AmountPhrase main) {
        return startsLine(main)
                && !isCutByLength(main)
                && (main.isDescriptive()
                        || (main.amount().isMeasured()
                                && IN_A_PACK.matcher(after(main)).matches()));
    }

    private boolean isCutByLength(AmountPhrase main) {
        return main.amount().is(Unit.Kind.LENGTH)
                && !main.notation().gap().contains("-")
                && CUT_BY_LENGTH.matcher(after(main)).matches()
                && phrases.stream()
                        .noneMatch(
                                other -> !other.equals(main) && other.amount().is(Unit.Kind.LENGTH));
    }

    /** Returns the phrases to scale: the main one, its equivalents in other units, and any additions or alternatives. */
    List<AmountPhrase> phrasesToScale(AmountPhrase main) {
        if (isOnePack(main)) {
            return List.of();
        }
        List<AmountPhrase> scaling = new ArrayList<>(List.of(main));
        AmountPhrase previous = main;
        for (AmountPhrase phrase : phrases.subList(phrases.indexOf(main) + 1, phrases.size())) {
            boolean repeats = between(previous, phrase).matches("\\.? *(?:/|\\(|-|to) *")
                    && previous.amount().isMeasured()
                    && phrase.amount().isMeasured();
            if (repeats ? scaling.contains(previous) : shouldScale(phrase, scaling.get(scaling.size() - 1))) {
                scaling.add(phrase);
            }
            previous = phrase;
        }
        return scaling;
    }

    /** Returns the phrase that "plus" adds to the main phrase, as in "½ cup plus 2 tbsp sugar". */
    List<AmountPhrase> additions(AmountPhrase main) {
        return phrasesToScale(main).stream()
                .skip(1)
                .limit(1)
                .filter(phrase -> main.amount().isMeasured()
                        && phrase.amount()
                                .is(requireNonNull(main.amount().unit()).kind()))
                .filter(phrase -> between(main, phrase).matches("(?i)[., ]*(?:plus|\\+|and) *"))
                .toList();
    }

    /** Returns the size of each pack or piece that the main phrase counts. */
    Optional<AmountPhrase> packSize(AmountPhrase main) {
        List<AmountPhrase> scaling = phrasesToScale(main);
        return phrases.stream()
                .filter(phrase -> phrase.start() >= main.start() && !scaling.contains(phrase))
                .filter(phrase -> phrase.amount().isMeasured() || phrase.equals(main))
                .findFirst()
                .filter(phrase -> scaling.isEmpty() || !main.amount().isMeasured());
    }

    private boolean shouldScale(AmountPhrase phrase, AmountPhrase owner) {
        if (phrase.isDescriptive()
                || EACH_BEFORE.matcher(before(phrase)).find()
                || EACH_AFTER.matcher(after(phrase)).find()) {
            return false;
        }
        if (!phrase.amount().isMeasured()) {
            boolean counts = phrase.amount().unit() != null || after(phrase).matches(" *+(?![FC]\\b)[(\\p{L}].*");
            return counts
                    && BEFORE_EXTRA_COUNT.matcher(before(phrase)).find()
                    && !after(phrase).matches(" *x ?\\d.*[mn\"].*\\b(?:pan|tin|dish)\\b.*");
        }
        boolean sizes = owner.amount().unit() == null
                && TIMES.matcher(between(owner, phrase)).matches();
        boolean packed = !owner.amount().isMeasured()
                && !before(phrase).matches("(?i).*\\b(?:or|plus) +")
                && HAS_PACK.matcher(normalised.substring(owner.start(), phrase.start()))
                        .find();
        return TOTAL.matcher(after(phrase)).find()
                || !(sizes || packed || IN_A_PACK.matcher(after(phrase)).matches());
    }

    /** Returns whether the line has another possible meaning, in which scaling the phrase would give a wrong amount. */
    private boolean isAmbiguous(AmountPhrase main) {
        Amount amount = main.amount();
        // "2-400g tins" is two tins, and not from 2 to 400 grams.
        boolean countAndSize =
                amount.isMeasured() && amount.max().dividedBy(amount.low()).value() > 4;
        return countAndSize
                || CONTINUATION.matcher(after(main)).matches()
                || PER_SERVING.matcher(after(main)).find()
                || phrases.stream()
                        .skip(phrases.indexOf(main) + 1L)
                        .limit(1)
                        .anyMatch(next -> isOneNumber(main, next) || isEachOrTotal(main, next));
    }

    /** Returns whether two phrases are really parts of one value, as in "1'5 kg", "1 kg 500" and "9x13 pan". */
    private boolean isOneNumber(AmountPhrase main, AmountPhrase next) {
        String gap = between(main, next);
        return main.amount().unit() == null
                ? gap.matches("['’]|, ")
                        || (gap.matches(" ?x ?") && !next.amount().isMeasured() && !gap.equals(" x "))
                : gap.isBlank() && next.amount().unit() == null;
    }

    /** Returns whether a weight could be per piece or the total, as in "4 fillets (6 oz)". After "about", recipes mean the total. */
    private boolean isEachOrTotal(AmountPhrase main, AmountPhrase next) {
        return main.amount().unit() == null
                && main.amount().max().value() > 1
                && next.amount().is(Unit.Kind.WEIGHT)
                && before(next).matches("(?i).*(?<!\\bor|\\bplus) [(]?")
                && !ENDS_WITH_APPROXIMATELY.matcher(before(next)).find()
                && !TOTAL.matcher(after(next)).find()
                && shouldScale(next, main);
    }

    /** Finds an amount after the name. A number without a unit is rejected if it could be part of the name, as in "flour type 405". */
    private Optional<AmountPhrase> amountAfterName() {
        if (normalised.matches("[^\\p{L}]*\\d.*")
                && phrases.stream().noneMatch(phrase -> before(phrase).matches(".*: *"))) {
            return Optional.empty();
        }
        return phrases.stream()
                .filter(phrase -> !startsLine(phrase)
                        && !phrase.isDescriptive()
                        && !GRADE.matcher(before(phrase)).matches())
                .filter(phrase -> !EACH_BEFORE
                                .matcher(before(phrase).replaceFirst(" x *$", ""))
                                .find()
                        && !EACH_AFTER.matcher(after(phrase)).find())
                .filter(phrase -> phrase.amount().unit() != null
                        ? !before(phrase).matches("(?i).*\\b(?:in|with|for|from|plus|or)(?: " + APPROXIMATELY + ")? *")
                        : isBareCount(phrase))
                .findFirst()
                .filter(phrase -> !IN_A_PACK.matcher(after(phrase)).matches())
                .filter(phrase -> before(phrase).matches(".*: *")
                        || phrases.subList(0, phrases.indexOf(phrase)).stream()
                                .allMatch(earlier -> earlier.isDescriptive()
                                        || GRADE.matcher(before(earlier)).matches()));
    }

    private boolean isBareCount(AmountPhrase phrase) {
        return AFTER_NAME.matcher(before(phrase)).matches()
                ? after(phrase).matches(" *(?:[,()].*|(?:large|medium|small|whole)\\b.*)?")
                        || before(phrase).matches(".*: *")
                : after(phrase).isBlank()
                        && before(phrase).endsWith(" ")
                        && phrase.amount().max().value() <= 24;
    }

    /** Returns the line without its amounts, remarks and directions, together with the pack unit that the count refers to. */
    IngredientName ingredientName(Optional<AmountPhrase> main) {
        if (main.filter(this::precedesName).isEmpty()) {
            return IngredientName.parse(main.map(this::before).orElse(normalised));
        }
        StringBuilder rest = new StringBuilder(normalised);
        for (int i = phrases.size() - 1; i > phrases.indexOf(main.get()); i--) {
            rest.replace(phrases.get(i).start(), phrases.get(i).end(), "\0");
        }
        return IngredientName.parse(rest.substring(main.get().end()));
    }

    private String before(AmountPhrase phrase) {
        return normalised.substring(0, phrase.start());
    }

    private String after(AmountPhrase phrase) {
        return normalised.substring(phrase.end());
    }

    private String between(AmountPhrase one, AmountPhrase other) {
        return normalised.substring(one.end(), other.start());
    }
}
