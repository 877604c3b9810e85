package org.commonplace.blueprints.recipes.model;

import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import java.util.Comparator;
import java.util.List;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Texts;

/** Validates a recipe's content. An import's description, yield and source name are truncated to fit instead of being rejected. */
public final class RecipeValidator {
    private static final int MAX_LINES = 300;
    private static final int MAX_INGREDIENT_LENGTH = 1_000;
    private static final int MAX_LIST_LENGTH = 100_000;
    private static final int MAX_NAME_LENGTH = 300;

    private RecipeValidator() {}

    static void validate(RecipeContent content, Limits limits, Problems problems) {
        problems.check(
                        !content.ingredients().isEmpty() || !content.steps().isEmpty(),
                        "ingredients",
                        msg("A recipe needs at least one ingredient or step"))
                .checkLength(
                        content.description(),
                        limits.noteLength(),
                        "description",
                        msg("Description cannot be longer than {limit} characters", limits.noteLength()))
                .checkLength(
                        content.makes(),
                        MAX_NAME_LENGTH,
                        "makes",
                        msg("What it makes cannot be longer than {limit} characters", MAX_NAME_LENGTH))
                .checkLength(
                        content.sourceName(),
                        MAX_NAME_LENGTH,
                        "source_name",
                        msg("The source's name cannot be longer than {limit} characters", MAX_NAME_LENGTH))
                .check(
                        content.sourceUrl().matches("|(?i)https?://\\S{1,2000}"),
                        "source_url",
                        msg("The source's address must start with http:// or https://, and have no spaces"));
        validateList(
                content.ingredients(),
                "ingredients",
                msg("A recipe cannot have more than {limit} ingredients", MAX_LINES),
                msg("The ingredients cannot be longer than {limit} characters together", MAX_LIST_LENGTH),
                problems);
        validateList(
                content.steps(),
                "steps",
                msg("A recipe cannot have more than {limit} steps", MAX_LINES),
                msg("The steps cannot be longer than {limit} characters together", MAX_LIST_LENGTH),
                problems);
        content.ingredients().stream()
                .map(Line::text)
                .max(Comparator.comparing(String::length))
                .ifPresent(longest -> problems.checkLength(
                        longest,
                        MAX_INGREDIENT_LENGTH,
                        "ingredients",
                        msg("An ingredient's line cannot be longer than {limit} characters", MAX_INGREDIENT_LENGTH)));
    }

    public static RecipeContent truncateToLimits(RecipeContent content, Limits limits) {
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

    private static void validateList(
            List<Line> lines, String field, Message tooMany, Message tooLong, Problems problems) {
        problems.check(lines.size() <= MAX_LINES, field, tooMany)
                .check(
                        lines.stream()
                                        .mapToLong(line -> line.text().length()
                                                + requireNonNullElse(line.group(), "")
                                                        .length())
                                        .sum()
                                <= MAX_LIST_LENGTH,
                        field,
                        tooLong);
    }
}
