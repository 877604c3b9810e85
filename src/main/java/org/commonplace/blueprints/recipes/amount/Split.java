package org.commonplace.blueprints.recipes.amount;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The smaller unit that an amount can be written with, and how many of it make the larger. */
record Split(Unit part, int ratio) {
    /** A pint that is written with fluid ounces is the imperial one. */
    static Optional<Split> of(@Nullable Unit unit) {
        return switch (unit == null ? "" : unit.name()) {
            case "lb" -> Optional.of(new Split(Unit.named("oz"), 16));
            case "pint" -> Optional.of(new Split(Unit.named("fl oz"), 20));
            default -> Optional.empty();
        };
    }
}
