package org.commonplace.blueprints.recipes.amount;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds the smaller unit of an amount in two units, such as {@code 1lb 2oz}, and how many of it make the larger unit. */
record Subunit(Unit part, int ratio) {
    /** A pint that is written with fluid ounces is an imperial pint, which has 20 of them. */
    static Optional<Subunit> of(@Nullable Unit unit) {
        return switch (unit == null ? "" : unit.name()) {
            case "lb" -> Optional.of(new Subunit(Unit.named("oz"), 16));
            case "pint" -> Optional.of(new Subunit(Unit.named("fl oz"), 20));
            default -> Optional.empty();
        };
    }
}
