package org.commonplace.blueprints.recipes;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.commonplace.blueprints.recipes.schema.Dish;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.core.Problems;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Texts;

/** Validates a recipe's content. An import's description, yield and source name are truncated to fit instead of being rejected. */
final class DishRules {
    private static final int MAX_LINES = 300;
    private static final int MAX_INGREDIENT_LENGTH = 1_000;
    private static final int MAX_LIST_LENGTH = 100_000;
    private static final int MAX_NAME_LENGTH = 300;

    private DishRules() {}

    static void validate(Dish dish, Limits limits, Problems problems) {
        problems.check(
                        !dish.ingredients().isEmpty() || !dish.steps().isEmpty(),
                        "ingredients",
                        "A recipe needs at least one ingredient or step")
                .checkLength(dish.description(), limits.noteLength(), "description", "Description")
                .checkLength(dish.makes(), MAX_NAME_LENGTH, "makes", "What it makes")
                .checkLength(dish.sourceName(), MAX_NAME_LENGTH, "source_name", "The source's name")
                .check(
                        dish.sourceUrl().matches("|(?i)https?://\\S{1,2000}"),
                        "source_url",
                        "The source's address must start with http:// or https://, and have no spaces");
        validateList(dish.ingredients(), "ingredients", problems);
        validateList(dish.steps(), "steps", problems);
        dish.ingredients().stream()
                .map(Line::text)
                .max(Comparator.comparing(String::length))
                .ifPresent(longest ->
                        problems.checkLength(longest, MAX_INGREDIENT_LENGTH, "ingredients", "An ingredient's line"));
    }

    static Dish truncateToLimits(Dish dish, Limits limits) {
        return new Dish(
                Texts.excerpt(dish.description(), limits.noteLength() - 1),
                dish.servings(),
                Texts.excerpt(dish.makes(), MAX_NAME_LENGTH - 1),
                dish.prepMinutes(),
                dish.cookMinutes(),
                dish.totalMinutes(),
                dish.ingredients(),
                dish.steps(),
                Texts.excerpt(dish.sourceName(), MAX_NAME_LENGTH - 1),
                dish.sourceUrl());
    }

    private static void validateList(List<Line> lines, String field, Problems problems) {
        problems.check(lines.size() <= MAX_LINES, field, "A recipe cannot have more than " + MAX_LINES + " " + field)
                .check(
                        lines.stream()
                                        .mapToLong(line -> line.text().length()
                                                + requireNonNullElse(line.group(), "")
                                                        .length())
                                        .sum()
                                <= MAX_LIST_LENGTH,
                        field,
                        "The " + field + " cannot be longer than 100,000 characters together");
    }
}
