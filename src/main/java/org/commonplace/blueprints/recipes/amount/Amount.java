package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** Holds a quantity, or a range from {@code low} to {@code high}. The unit is null for a plain count. */
public record Amount(
        Fraction low, @Nullable Fraction high, @Nullable Unit unit) {
    Amount times(Fraction factor) {
        return new Amount(low.times(factor), high == null ? null : high.times(factor), unit);
    }

    /** Converts this amount to another unit, which must be of the same kind. */
    Amount convertTo(Unit other) {
        Amount converted = times(requireNonNull(unit).size().dividedBy(other.size()));
        return new Amount(converted.low, converted.high, other);
    }

    /** Returns the sum in the unit of this amount. */
    Amount plus(Amount other) {
        Amount more = unit == null ? other : other.convertTo(unit);
        return new Amount(low.plus(more.low), high == null && more.high == null ? null : max().plus(more.max()), unit);
    }

    /** Adds an amount in the subunit, such as the ounces in {@code 1lb 2oz}. */
    Amount plusSubunit(Amount part) {
        Amount more = part.times(Fraction.of(1, Subunit.of(unit).orElseThrow().ratio()));
        return plus(new Amount(more.low, more.high, unit));
    }

    Fraction max() {
        return requireNonNullElse(high, low);
    }

    boolean is(Unit.Kind kind) {
        return unit != null && unit.kind() == kind;
    }

    boolean isMeasured() {
        return unit != null && unit.isMeasured();
    }
}
