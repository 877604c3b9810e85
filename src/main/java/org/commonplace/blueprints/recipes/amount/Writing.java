package org.commonplace.blueprints.recipes.amount;

import org.jspecify.annotations.Nullable;

/**
 * How an amount was written, so that a new one can be written like it.
 *
 * @param range what stood between the two ends
 * @param gap what stood between the number and the unit, such as a space or "heaped"
 * @param unitFirst as in Japanese spoons
 * @param split whether it was in two units, as {@code 1lb 2oz} is
 */
record Writing(
        String range, String gap, String unit, boolean unitFirst, boolean comma, boolean fractions, boolean split) {
    static Writing plain(@Nullable Unit unit) {
        return new Writing("-", unit == null ? "" : " ", unit == null ? "" : unit.name(), false, false, false, false);
    }

    Writing inTwoUnits() {
        return new Writing(range, gap, unit, unitFirst, comma, fractions, true);
    }
}
