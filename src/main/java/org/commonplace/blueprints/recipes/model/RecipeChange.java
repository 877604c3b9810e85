package org.commonplace.blueprints.recipes.model;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.Texts;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** Holds a change from the form or the API. An omitted field keeps its value, and null clears it. */
public record RecipeChange(
        Optional<String> title,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<String> description,
        Optional<Optional<Long>> servings,
        Optional<String> makes,
        Optional<Optional<Long>> prepMinutes,
        Optional<Optional<Long>> cookMinutes,
        Optional<Optional<Long>> totalMinutes,
        Optional<List<RecipeLineParser.LineChange>> ingredients,
        Optional<List<RecipeLineParser.LineChange>> steps,
        Optional<String> sourceName,
        Optional<Optional<String>> sourceUrl,
        Optional<Optional<String>> photoUuid)
        implements Outline.Change, JsonInput {

    RecipeContent applyTo(RecipeContent before, Problems problems) {
        // An unchanged total is ignored, so that a computed total still follows the preparation and cooking times.
        Optional<Optional<Long>> total =
                totalMinutes.filter(sent -> !sent.equals(before.minutes().map(Long::valueOf)));
        return new RecipeContent(
                description.orElse(before.description()).strip(),
                number(servings, before.servings(), "servings", problems),
                Texts.oneLine(makes.orElse(before.makes())),
                number(prepMinutes, before.prepMinutes(), "prep_minutes", problems),
                number(cookMinutes, before.cookMinutes(), "cook_minutes", problems),
                number(total, before.totalMinutes(), "total_minutes", problems),
                ingredients.map(RecipeLineParser::parse).orElse(before.ingredients()),
                steps.map(RecipeLineParser::parse).orElse(before.steps()),
                Texts.oneLine(sourceName.orElse(before.sourceName())),
                sourceUrl.map(url -> url.orElse("").strip()).orElse(before.sourceUrl()));
    }

    private static @Nullable Integer number(
            Optional<Optional<Long>> sent, @Nullable Integer before, String field, Problems problems) {
        if (sent.isEmpty()) {
            return before;
        }
        boolean isServings = field.equals("servings");
        int min = isServings ? 1 : 0;
        int max = isServings ? RecipeContent.MAX_SERVINGS : RecipeContent.MAX_MINUTES;
        problems.check(
                sent.get().stream().allMatch(number -> number >= min && number <= max),
                field,
                isServings
                        ? msg("Servings must be a whole number from {min} to {max}", min, max)
                        : msg("{field} must be a whole number from {min} to {max}", field, min, max));
        return sent.get().map(Long::intValue).orElse(null);
    }
}
