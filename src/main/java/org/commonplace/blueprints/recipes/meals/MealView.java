package org.commonplace.blueprints.recipes.meals;

import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;

/** A meal as one member sees it. The recipe is empty if the meal has none, or if the member may not see it. */
public record MealView(Meal meal, Optional<Recipe> recipe) {
    public boolean isRecipeHidden() {
        return meal.hasRecipe() && recipe.isEmpty();
    }

    /** A recipe that does not say how many it serves is not scaled. */
    public Optional<ScaledRecipe> scaled() {
        return recipe.map(Recipe::content)
                .map(content -> new ScaledRecipe(
                        content,
                        meal.servings()
                                .flatMap(wanted -> Optional.ofNullable(content.servings())
                                        .map(written -> Fraction.of(wanted, written)))
                                .orElse(Fraction.ONE),
                        UnitSystem.WRITTEN));
    }
}
