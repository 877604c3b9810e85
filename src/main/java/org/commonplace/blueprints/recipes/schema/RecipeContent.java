package org.commonplace.blueprints.recipes.schema;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds a recipe's content, without its title and tags. A missing text is an empty string.
 *
 * @param makes the yield as text, if it says more than the number of servings
 * @param totalMinutes null unless it is greater than the sum of the preparation and cooking times
 */
public record RecipeContent(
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
    public static final RecipeContent BLANK =
            new RecipeContent("", null, "", null, null, null, List.of(), List.of(), "", "");
    public static final int MAX_SERVINGS = 10_000;
    public static final int MAX_MINUTES = 1_000_000;

    public RecipeContent {
        if (totalMinutes != null && totalMinutes <= sum(prepMinutes, cookMinutes)) {
            totalMinutes = null;
        }
    }

    /** Returns the total time, or else the sum of the preparation and cooking times. It is empty if no time is known. */
    public Optional<Integer> minutes() {
        return Optional.of(requireNonNullElse(totalMinutes, sum(prepMinutes, cookMinutes)))
                .filter(minutes -> minutes > 0);
    }

    private static int sum(@Nullable Integer prep, @Nullable Integer cook) {
        return requireNonNullElse(prep, 0) + requireNonNullElse(cook, 0);
    }
}
