package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeChange;
import org.commonplace.blueprints.recipes.model.RecipeLineParser;
import org.commonplace.blueprints.recipes.schema.DurationFormat;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;
import org.jspecify.annotations.Nullable;

/**
 * Holds the editor's fields as they were typed.
 *
 * @param photoUuid the picture that is already stored, which is kept when the form is rejected
 */
public record RecipeForm(
        String title,
        String description,
        String servings,
        String makes,
        String prepMinutes,
        String cookMinutes,
        String totalMinutes,
        String ingredients,
        String steps,
        String sourceName,
        String sourceUrl,
        String tags,
        AudienceForm audience,
        String version,
        String photoUuid,
        boolean noPhoto,
        List<Upload> file)
        implements Form {

    static RecipeForm blank(AudienceForm audience) {
        return of(Outline.BLANK, audience, RecipeContent.BLANK, "", "");
    }

    static RecipeForm of(Recipe recipe) {
        return of(
                Outline.of(recipe.entry()),
                AudienceForm.of(recipe.entry().audience()),
                recipe.content(),
                String.valueOf(recipe.entry().version()),
                recipe.photo().map(photo -> photo.uuid().toString()).orElse(""));
    }

    private static RecipeForm of(
            Outline outline, AudienceForm audience, RecipeContent content, String version, String photo) {
        return new RecipeForm(
                outline.title(),
                content.description(),
                Objects.toString(content.servings(), ""),
                content.makes(),
                formatMinutes(content.prepMinutes()),
                formatMinutes(content.cookMinutes()),
                formatMinutes(content.totalMinutes()),
                RecipeLineParser.toText(content.ingredients()),
                RecipeLineParser.toText(content.steps()),
                content.sourceName(),
                content.sourceUrl(),
                String.join(", ", outline.tags()),
                audience,
                version,
                photo,
                false,
                List.of());
    }

    /** An unchanged list is not parsed again, because an imported line such as "Sauce:" would become a heading. */
    RecipeChange toChange(RecipeContent before, Optional<UUID> photo) {
        Problems problems = new Problems();
        RecipeChange change = new RecipeChange(
                Optional.of(title),
                Optional.of(TagNames.split(tags)),
                audience.toVisibility(),
                audience.toGroupIds(),
                Optional.of(description),
                parseNumber(
                        servings,
                        "servings",
                        RecipeForm::parseInteger,
                        msg("Servings must be a whole number. Anything else can go under Makes"),
                        problems),
                Optional.of(makes),
                parseMinutes(prepMinutes, "prep_minutes", problems),
                parseMinutes(cookMinutes, "cook_minutes", problems),
                parseMinutes(totalMinutes, "total_minutes", problems),
                Optional.of(ingredients)
                        .filter(text -> !text.equals(RecipeLineParser.toText(before.ingredients())))
                        .map(RecipeLineParser::split),
                Optional.of(steps)
                        .filter(text -> !text.equals(RecipeLineParser.toText(before.steps())))
                        .map(RecipeLineParser::split),
                Optional.of(sourceName),
                Optional.of(Optional.of(sourceUrl)),
                Optional.of(photo.map(UUID::toString)));
        problems.refuseIfAny();
        return change;
    }

    private static String formatMinutes(@Nullable Integer minutes) {
        return minutes == null ? "" : DurationFormat.format(minutes);
    }

    private static Optional<Integer> parseInteger(String text) {
        return Optional.of(text.strip())
                .filter(digits -> digits.matches("\\p{Nd}{1,9}"))
                .map(Integer::valueOf);
    }

    private static Optional<Optional<Long>> parseMinutes(String text, String field, Problems problems) {
        return parseNumber(text, field, DurationFormat::parse, msg("Write a time such as 20 or 1 h 30 min"), problems);
    }

    private static Optional<Optional<Long>> parseNumber(
            String text, String field, Function<String, Optional<Integer>> parser, Message message, Problems problems) {
        Optional<Long> number = parser.apply(text).map(Long::valueOf);
        problems.check(text.isBlank() || number.isPresent(), field, message);
        return Optional.of(number);
    }
}
