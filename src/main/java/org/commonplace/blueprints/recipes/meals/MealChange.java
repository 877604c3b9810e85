package org.commonplace.blueprints.recipes.meals;

import java.util.Optional;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/**
 * A request to plan or change a meal. A field that is absent stays as it is, and so does the recipe if its id is null.
 *
 * @param recipeKey the key of another member's unlisted recipe
 * @param groupId the group whose plan a new meal is in. It is ignored in a change
 */
public record MealChange(
        Optional<String> date,
        @Nullable Long recipeId,
        @Nullable String recipeKey,
        Optional<Optional<String>> text,
        Optional<Optional<Long>> servings,
        @Nullable Long groupId)
        implements JsonInput {}
