package org.commonplace.blueprints.recipes.shopping;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.commonplace.web.json.JsonInput;

/**
 * A request to tick or untick an item. The two optional fields are for a tick that is sent some time after it was made.
 *
 * @param changedAt when it was made. It has no effect if the item was ticked or unticked later
 * @param seenVersion the list's version that was shown. A recipe that was added after that version is not ticked
 */
public record Tick(boolean ticked, Optional<Instant> changedAt, Optional<Long> seenVersion) implements JsonInput {
    /** A time in the future counts as now, so that a wrong clock cannot block later ticks. Pages count in milliseconds. */
    Instant time(Instant now) {
        return changedAt
                .filter(time -> time.isBefore(now))
                .map(time -> time.isBefore(Instant.EPOCH) ? Instant.EPOCH : time)
                .orElse(now)
                .truncatedTo(ChronoUnit.MILLIS);
    }

    boolean appliesTo(ListedRecipe recipe) {
        return !ticked || recipe.listVersion() <= seenVersion.orElse(Long.MAX_VALUE);
    }
}
