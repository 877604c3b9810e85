package org.commonplace.blueprints.recipes.amount;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Holds an ingredient line as it was written, the amount parsed from it, and the exact factor by which it is scaled. */
public final class Ingredient {
    private final String written;
    private final Reading reading;
    private final Optional<Phrase> main;
    private final Fraction factor;

    private Ingredient(String written, Reading reading, Optional<Phrase> main, Fraction factor) {
        this.written = written;
        this.reading = reading;
        this.main = main;
        this.factor = factor;
    }

    public static Ingredient parse(String line) {
        Reading reading = new Reading(line);
        return new Ingredient(line, reading, reading.mainPhrase(), Fraction.ONE);
    }

    public Ingredient times(Fraction more) {
        return new Ingredient(written, reading, main, factor.times(more));
    }

    /** Returns the exact scaled amount in the written unit. It is empty if the line was not understood; such a line is never changed. */
    public Optional<Amount> amount() {
        return main.map(phrase -> {
            Amount amount = phrase.amount().times(factor);
            return amount.unit() == null
                    ? new Amount(
                            amount.low(),
                            amount.high(),
                            reading.ingredientName(main).unit())
                    : amount;
        });
    }

    public String name() {
        String name = reading.ingredientName(main).name();
        return name.isEmpty()
                ? main.map(phrase -> phrase.notation().unit())
                        .filter(word -> !word.isEmpty())
                        .orElse(written)
                : name;
    }

    /** Returns the line with its amounts scaled, converted and rounded to practical measures. The rest of the line is unchanged. */
    public String text(Units units) {
        if (main.isEmpty()) {
            return written;
        }
        StringBuilder text = new StringBuilder(written);
        if (reading.isOnePack(main.get()) && !factor.equals(Fraction.ONE)) {
            return text.insert(
                            main.get().start(),
                            Kitchen.format(new Amount(factor, null, null), Writing.plain(null)) + " x ")
                    .toString();
        }
        List<Phrase> scaling = new ArrayList<>(reading.phrasesToScale(main.get()));
        // A line that already has an amount in the requested unit system is not converted.
        boolean converts = scaling.stream()
                .map(phrase -> phrase.amount().unit())
                .noneMatch(unit -> unit != null && unit.isMeasured() && unit.system() == units);
        Collections.reverse(scaling);
        for (Phrase phrase : scaling) {
            Amount scaled = phrase.amount().times(factor);
            Optional<String> converted =
                    converts ? Kitchen.convert(scaled, phrase.notation(), units) : Optional.empty();
            if (converted.isPresent() || !factor.equals(Fraction.ONE)) {
                // "Two 1/2-inch slices" must not become "4 1/2-inch slices".
                if (Character.isLetter(written.charAt(phrase.end() - 1))
                        && scaled.unit() == null
                        && written.substring(phrase.end()).matches(" +\\p{N}.*")) {
                    text.insert(phrase.end(), " x");
                }
                text.replace(
                        phrase.start(),
                        phrase.end(),
                        converted.orElseGet(() -> Kitchen.format(scaled, phrase.notation())));
            }
        }
        return text.toString();
    }

    /** Returns the amount to buy, including any amount after "plus". A pack of a stated size counts as one pack. */
    Optional<Amount> amountToBuy() {
        return main.map(phrase -> reading.isOnePack(phrase)
                ? new Amount(factor, null, reading.ingredientName(main).unit())
                : reading.additions(phrase).stream()
                        .map(more -> more.amount().times(factor))
                        .reduce(amount().orElseThrow(), Amount::plus));
    }

    /** Returns the size of each pack or piece, such as "400 g" for a can, or an empty string. */
    String packSize() {
        return main.flatMap(reading::packSize)
                .map(phrase -> Kitchen.format(
                        phrase.amount(), Writing.plain(phrase.amount().unit())))
                .orElse("");
    }
}
