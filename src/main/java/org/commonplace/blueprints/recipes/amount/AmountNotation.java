package org.commonplace.blueprints.recipes.amount;

import org.jspecify.annotations.Nullable;

/**
 * Records how an amount was written, so that a scaled amount can be formatted in the same way.
 *
 * @param range the text between the two ends of a range
 * @param gap the text between the number and the unit, such as a space or "heaped"
 * @param unitFirst whether the unit came before the number, as with Japanese spoon measures
 * @param split whether the amount had two units, as in {@code 1lb 2oz}
 */
record AmountNotation(
        String range,
        String gap,
        String unit,
        boolean unitFirst,
        boolean decimalComma,
        boolean fractions,
        boolean split) {
    static AmountNotation plain(@Nullable Unit unit) {
        return new AmountNotation(
                "-", unit == null ? "" : " ", unit == null ? "" : unit.name(), false, false, false, false);
    }

    AmountNotation inTwoUnits() {
        return new AmountNotation(range, gap, unit, unitFirst, decimalComma, fractions, true);
    }
}
