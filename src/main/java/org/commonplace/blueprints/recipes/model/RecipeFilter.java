package org.commonplace.blueprints.recipes.model;

import static org.commonplace.core.i18n.Message.msg;

import java.util.Optional;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.request.QueryParameters;

/** Narrows a list of recipes. An empty text is ignored. */
public record RecipeFilter(String q, String tag, String ingredient, Optional<Long> maxMinutes, boolean favourites) {
    public static final RecipeFilter NONE = new RecipeFilter("", "", "", Optional.empty(), false);

    private static final int MAX_INGREDIENT_LENGTH = 200;

    public static RecipeFilter requested(QueryParameters query) {
        String ingredient = query.get("ingredient").orElse("").strip();
        String favourites = query.get("favourites").orElse("false");
        Message badTime = msg("The time must be a whole number of minutes from 1 to {max}", RecipeContent.MAX_MINUTES);
        Optional<Long> minutes = TypedNumber.parse(query.get("max_minutes").orElse(""), "max_minutes", badTime);
        new Problems()
                .checkLength(
                        ingredient,
                        MAX_INGREDIENT_LENGTH,
                        "ingredient",
                        msg("A search cannot be longer than {limit} characters", MAX_INGREDIENT_LENGTH))
                .check(
                        minutes.orElse(1L) >= 1 && minutes.orElse(1L) <= RecipeContent.MAX_MINUTES,
                        "max_minutes",
                        badTime)
                .check(
                        favourites.matches("true|false"),
                        "favourites",
                        msg("{field} must be true or false", "favourites"))
                .refuseIfAny();
        return new RecipeFilter(
                query.get("q").orElse("").strip(),
                TagNames.normalise(query.get("tag").orElse("")),
                ingredient,
                minutes,
                favourites.equals("true"));
    }
}
