package org.commonplace.blueprints.recipes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.Amount;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.blueprints.recipes.amount.Unit;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** A recipe in the API, at the size that was asked for. */
public record RecipeJson(
        @Inline EntryHead head,
        String description,
        @Nullable BigDecimal servings,
        String makes,
        @Nullable Integer prepMinutes,
        @Nullable Integer cookMinutes,
        @Nullable Integer totalMinutes,
        List<IngredientJson> ingredients,
        List<Line> steps,
        String sourceName,
        @Nullable String sourceUrl,
        @Nullable String originalAuthor,
        @Nullable String photoUuid,
        Pictures.@Nullable Urls photoUrls)
        implements JsonOutput {

    /** The amounts are exact and in {@code unit}; the text may round them, or use a smaller unit. */
    public record IngredientJson(
            String text,
            @Nullable String group,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal quantityMax,
            @Nullable String unit,
            String name) {

        static IngredientJson of(ScaledRecipe.DisplayLine line) {
            Optional<Amount> amount = line.ingredient().amount();
            return new IngredientJson(
                    line.text(),
                    line.group(),
                    amount.map(Amount::low).map(Fraction::decimal).orElse(null),
                    amount.map(Amount::high).map(Fraction::decimal).orElse(null),
                    amount.map(Amount::unit).map(Unit::name).orElse(null),
                    line.ingredient().name());
        }
    }

    static RecipeJson of(Recipe recipe, ScaledRecipe portion, Kinds kinds, Pictures pictures) {
        RecipeContent content = recipe.content();
        return new RecipeJson(
                EntryHead.of(recipe.entry(), kinds),
                content.description(),
                portion.servings().orElse(null),
                portion.makes(),
                content.prepMinutes(),
                content.cookMinutes(),
                content.minutes().orElse(null),
                content.ingredients().stream()
                        .map(portion::displayLine)
                        .map(IngredientJson::of)
                        .toList(),
                content.steps(),
                content.sourceName(),
                content.sourceUrl().isEmpty() ? null : content.sourceUrl(),
                recipe.origin().author().isEmpty() ? null : recipe.origin().author(),
                recipe.photo().map(photo -> photo.uuid().toString()).orElse(null),
                recipe.photo()
                        .map(photo -> pictures.urls(photo, recipe.entry().key()))
                        .orElse(null));
    }
}
