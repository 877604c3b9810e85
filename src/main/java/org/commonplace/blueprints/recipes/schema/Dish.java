package org.commonplace.blueprints.recipes.schema;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a recipe says, apart from its title and tags. A text that it lacks is empty.
 *
 * @param makes what it makes, if that is more than a number of servings
 * @param totalMinutes null unless it is more than the other two together
 */
public record Dish(
        String description,
        @Nullable Integer servings,
        String makes,
        @Nullable Integer prepMinutes,
        @Nullable Integer cookMinutes,
        @Nullable Integer totalMinutes,
        List<Line> ingredients,
        List<Line> steps,
        String sourceName,
        String sourceUrl) {
    public static final Dish BLANK = new Dish("", null, "", null, null, null, List.of(), List.of(), "", "");
    public static final int MOST_SERVINGS = 10_000;
    public static final int MOST_MINUTES = 1_000_000;

    public Dish {
        if (totalMinutes != null && totalMinutes <= sum(prepMinutes, cookMinutes)) {
            totalMinutes = null;
        }
    }

    /** From start to table, if anything is known of it. */
    public Optional<Integer> minutes() {
        return Optional.of(requireNonNullElse(totalMinutes, sum(prepMinutes, cookMinutes)))
                .filter(minutes -> minutes > 0);
    }

    private static int sum(@Nullable Integer prep, @Nullable Integer cook) {
        return requireNonNullElse(prep, 0) + requireNonNullElse(cook, 0);
    }
}
