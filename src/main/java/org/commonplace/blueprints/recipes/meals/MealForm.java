package org.commonplace.blueprints.recipes.meals;

import java.util.Optional;
import org.commonplace.blueprints.recipes.model.TypedNumber;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.web.page.Form;

/** The fields of the form that plans or changes a meal. */
public record MealForm(String date, String recipeId, String key, String text, String servings, String groupId)
        implements Form {
    public static MealForm of(Meal meal) {
        return new MealForm(
                meal.date().toString(),
                "",
                "",
                meal.text(),
                meal.servings().map(String::valueOf).orElse(""),
                "");
    }

    public Optional<EntryRef> recipe() {
        return Optional.of(recipeId)
                .filter(id -> id.matches("\\d{1,18}"))
                .map(id -> EntryRef.any(Long.parseLong(id), key.isEmpty() ? null : key));
    }

    public MealChange toChange() {
        return new MealChange(
                Optional.of(date),
                recipe().map(EntryRef::id).orElse(null),
                key.isEmpty() ? null : key,
                Optional.of(Optional.of(text)),
                Optional.of(TypedNumber.parse(servings, "servings", MealService.badServings())),
                TypedNumber.groupId(groupId).orElse(null));
    }
}
