package org.commonplace.blueprints.recipes.amount;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Holds an ingredient line as it was written, the amount parsed from it, and the exact factor by which it is scaled. */
public final class Ingredient {
    private final String written;
    private final IngredientParser parser;
    private final Optional<AmountPhrase> main;
    private final Fraction factor;

    private Ingredient(String written, IngredientParser parser, Optional<AmountPhrase> main, Fraction factor) {
        this.written = written;
        this.parser = parser;
        this.main = main;
        this.factor = factor;
    }

    public static Ingredient parse(String line) {
        IngredientParser parser = new IngredientParser(line);
        return new Ingredient(line, parser, parser.mainPhrase(), Fraction.ONE);
    }

    public Ingredient times(Fraction more) {
        return new Ingredient(written, parser, main, factor.times(more));
    }

    /** Returns the exact scaled amount in the written unit. It is empty if the line was not understood; such a line is never changed. */
    public Optional<Amount> amount() {
        return main.map(phrase -> {
            // The length in "9-inch pie crust" is the size of one piece.
            Amount amount = phrase.amount().is(Unit.Kind.LENGTH) && parser.isOnePack(phrase)
                    ? new Amount(factor, null, null)
                    : phrase.amount().times(factor);
            return amount.unit() == null
                    ? new Amount(
                            amount.low(),
                            amount.high(),
                            parser.ingredientName(main).unit())
                    : amount;
        });
    }

    public String name() {
        String name = parser.ingredientName(main).name();
        return name.isEmpty()
                ? main.map(phrase -> phrase.notation().unit())
                        .filter(word -> !word.isEmpty())
                        .orElse(written)
                : name;
    }

    /** Returns the line with its amounts scaled, converted and rounded to practical measures. A counted noun agrees with its new count. */
    public String text(UnitSystem units) {
        if (main.isEmpty()) {
            return written;
        }
        StringBuilder text = new StringBuilder(written);
        if (parser.isOnePack(main.get()) && !factor.equals(Fraction.ONE)) {
            return text.insert(
                            main.get().start(),
                            AmountFormatter.format(new Amount(factor, null, null), AmountNotation.plain(null)) + " x ")
                    .toString();
        }
        List<AmountPhrase> scaling = new ArrayList<>(parser.phrasesToScale(main.get()));
        // A line that already has an amount in the requested unit system is not converted.
        boolean converts = scaling.stream()
                .map(phrase -> phrase.amount().unit())
                .noneMatch(unit -> unit != null && unit.isMeasured() && unit.system() == units);
        Collections.reverse(scaling);
        for (AmountPhrase phrase : scaling) {
            Amount scaled = phrase.amount().times(factor);
            Optional<String> converted =
                    converts ? AmountFormatter.convert(scaled, phrase.notation(), units) : Optional.empty();
            if (converted.isPresent() || !factor.equals(Fraction.ONE)) {
                if (scaled.unit() == null) {
                    CountedNoun.after(text.toString(), phrase.end())
                            .ifPresent(noun -> noun.inflect(text, scaled.max()));
                }
                // "Two 1/2-inch slices" must not become "4 1/2-inch slices".
                if (Character.isLetter(written.charAt(phrase.end() - 1))
                        && scaled.unit() == null
                        && written.substring(phrase.end()).matches(" +\\p{N}.*")) {
                    text.insert(phrase.end(), " x");
                }
                text.replace(
                        phrase.start(),
                        phrase.end(),
                        converted.orElseGet(() -> AmountFormatter.format(scaled, phrase.notation())));
            }
        }
        return text.toString();
    }

    /** Returns the amount to buy, including any amount after "plus". A pack of a stated size counts as one pack. */
    Optional<Amount> amountToBuy() {
        return main.map(phrase -> parser.isOnePack(phrase)
                ? new Amount(factor, null, parser.ingredientName(main).unit())
                : parser.additions(phrase).stream()
                        .map(more -> more.amount().times(factor))
                        .reduce(amount().orElseThrow(), Amount::plus));
    }

    /** Returns how the line writes the unit of {@link #amountToBuy}. */
    AmountNotation notationToBuy() {
        AmountPhrase phrase = main.orElseThrow();
        return parser.isOnePack(phrase) || phrase.amount().unit() == null
                ? AmountNotation.plain(null)
                        .standalone(parser.ingredientName(main).unitWord())
                : phrase.notation().standalone(phrase.notation().unit());
    }

    /** Returns the size of each pack or piece, such as "400 g" for a can, or an empty string. */
    String packSize() {
        return main.flatMap(parser::packSize)
                .map(phrase -> AmountFormatter.format(
                        phrase.amount(), AmountNotation.plain(phrase.amount().unit())))
                .orElse("");
    }
}
