package org.commonplace.blueprints.recipes.amount;

import org.jspecify.annotations.Nullable;

/**
 * Records how an amount was written, so that a scaled amount can be formatted in the same way.
 *
 * @param range the text between the two ends of a range
 * @param gap the text between the number and the unit, such as a space or "heaped"
 * @param unitFirst whether the unit came before the number, as with Japanese spoon measures
 * @param split whether the amount had two units, as in {@code 1lb 2oz}
 * @param invariable whether the unit's word has no plural, as in the Dutch {@code 250 gram}
 */
record AmountNotation(
        String range,
        String gap,
        String unit,
        boolean unitFirst,
        boolean decimalComma,
        boolean fractions,
        boolean split,
        boolean invariable) {
    static AmountNotation plain(@Nullable Unit unit) {
        return new AmountNotation(
                "-", unit == null ? "" : " ", unit == null ? "" : unit.name(), false, false, false, false, false);
    }

    /** Keeps the unit's word and the kind of decimal separator, for an amount that is shown without the rest of its line. */
    AmountNotation standalone(String word) {
        String space = word.matches("|\\p{IsHan}.*|[\\p{IsHangul}\\p{IsHiragana}\\p{IsKatakana}].*") ? "" : " ";
        return new AmountNotation("-", space, word, unitFirst, decimalComma, false, false, invariable);
    }

    AmountNotation inTwoUnits() {
        return new AmountNotation(range, gap, unit, unitFirst, decimalComma, fractions, true, invariable);
    }
}
