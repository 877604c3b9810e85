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
    private static final int MOST_LINES = 300;
    private static final int LONGEST_INGREDIENT = 1_000;
    private static final int LONGEST_LIST = 100_000;
    private static final int LONGEST_NAME = 300;

    private DishRules() {}

    static void check(Dish dish, Limits limits, Problems problems) {
        problems.check(
                        !dish.ingredients().isEmpty() || !dish.steps().isEmpty(),
                        "ingredients",
                        "A recipe needs at least one ingredient or step")
                .checkLength(dish.description(), limits.noteLength(), "description", "Description")
                .checkLength(dish.makes(), LONGEST_NAME, "makes", "What it makes")
                .checkLength(dish.sourceName(), LONGEST_NAME, "source_name", "The source's name")
                .check(
                        dish.sourceUrl().matches("|(?i)https?://\\S{1,2000}"),
                        "source_url",
                        "The source's address must start with http:// or https://, and have no spaces");
        checkList(dish.ingredients(), "ingredients", problems);
        checkList(dish.steps(), "steps", problems);
        dish.ingredients().stream()
                .map(Line::text)
                .max(Comparator.comparing(String::length))
                .ifPresent(longest ->
                        problems.checkLength(longest, LONGEST_INGREDIENT, "ingredients", "An ingredient's line"));
    }

    static Dish fitted(Dish dish, Limits limits) {
        return new Dish(
                Texts.excerpt(dish.description(), limits.noteLength() - 1),
                dish.servings(),
                Texts.excerpt(dish.makes(), LONGEST_NAME - 1),
                dish.prepMinutes(),
                dish.cookMinutes(),
                dish.totalMinutes(),
                dish.ingredients(),
                dish.steps(),
                Texts.excerpt(dish.sourceName(), LONGEST_NAME - 1),
                dish.sourceUrl());
    }

    private static void checkList(List<Line> lines, String field, Problems problems) {
        problems.check(lines.size() <= MOST_LINES, field, "A recipe cannot have more than " + MOST_LINES + " " + field)
                .check(
                        lines.stream()
                                        .mapToLong(line -> line.text().length()
                                                + requireNonNullElse(line.group(), "")
                                                        .length())
                                        .sum()
                                <= LONGEST_LIST,
                        field,
                        "The " + field + " cannot be longer than 100,000 characters together");
    }
}
