package org.commonplace.blueprints.recipes.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Texts;

/** Validates a recipe's content. An import's description, yield and source name are truncated to fit instead of being rejected. */
final class RecipeValidator {
    private static final int MAX_LINES = 300;
    private static final int MAX_INGREDIENT_LENGTH = 1_000;
    private static final int MAX_LIST_LENGTH = 100_000;
    private static final int MAX_NAME_LENGTH = 300;

    private RecipeValidator() {}

    static void validate(RecipeContent content, Limits limits, Problems problems) {
        problems.check(
                        !content.ingredients().isEmpty() || !content.steps().isEmpty(),
                        "ingredients",
                        "A recipe needs at least one ingredient or step")
                .checkLength(content.description(), limits.noteLength(), "description", "Description")
                .checkLength(content.makes(), MAX_NAME_LENGTH, "makes", "What it makes")
                .checkLength(content.sourceName(), MAX_NAME_LENGTH, "source_name", "The source's name")
                .check(
                        content.sourceUrl().matches("|(?i)https?://\\S{1,2000}"),
                        "source_url",
                        "The source's address must start with http:// or https://, and have no spaces");
        validateList(content.ingredients(), "ingredients", problems);
        validateList(content.steps(), "steps", problems);
        content.ingredients().stream()
                .map(Line::text)
                .max(Comparator.comparing(String::length))
                .ifPresent(longest ->
                        problems.checkLength(longest, MAX_INGREDIENT_LENGTH, "ingredients", "An ingredient's line"));
    }

    static RecipeContent truncateToLimits(RecipeContent content, Limits limits) {
        return new RecipeContent(
                Texts.excerpt(content.description(), limits.noteLength() - 1),
                content.servings(),
                Texts.excerpt(content.makes(), MAX_NAME_LENGTH - 1),
                content.prepMinutes(),
                content.cookMinutes(),
                content.totalMinutes(),
                content.ingredients(),
                content.steps(),
                Texts.excerpt(content.sourceName(), MAX_NAME_LENGTH - 1),
                content.sourceUrl());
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
