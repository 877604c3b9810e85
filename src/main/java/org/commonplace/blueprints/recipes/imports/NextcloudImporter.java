package org.commonplace.blueprints.recipes.imports;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.web.feature.ImporterBinding;

/** Imports the folder of Nextcloud Cookbook, which has a folder with schema.org JSON and pictures for each recipe. */
@ImporterBinding
@ApplicationScoped
public class NextcloudImporter extends RecipeExportImporter {
    @Override
    public String name() {
        return "nextcloud";
    }

    @Override
    public String product() {
        return "Nextcloud Cookbook";
    }

    @Override
    public boolean recognises(Archive archive) {
        return hasJson(archive, NextcloudImporter::isRecipe);
    }

    private static boolean isRecipe(String head) {
        return head.stripLeading().replace("\uFEFF", "").startsWith("{")
                && (head.contains("\"recipeIngredient\"") || head.matches("(?s).*\"@type\"\\s*:\\s*\"Recipe\".*"));
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        archive.candidates("json")
                .filter(file -> file.name().equals("recipe.json") || isRecipe(file.headText()))
                .forEach(file -> run.attempt(
                        file.path(),
                        () -> take(
                                parse(JsonFile.read(file.markUsed()), pictureIn(archive, file.folder(), "full")),
                                file,
                                run)));
    }

    /** Its {@code id} is a file's number on one server, and {@code datePublished} is the date of the page that it was copied from. */
    static ForeignRecipe parse(JsonNode json, Optional<ArchiveFile> picture) {
        ForeignRecipe recipe = new ForeignRecipe("", json.text("name")).describe(json.text("description"));
        texts(json.get("recipeIngredient")).forEach(recipe::addIngredients);
        addSteps(recipe, json.get("recipeInstructions"));
        return recipe.time(ForeignRecipe.Time.PREPARATION, json.text("prepTime"))
                .time(ForeignRecipe.Time.COOKING, json.text("cookTime"))
                .time(ForeignRecipe.Time.TOTAL, json.text("totalTime"))
                .makes(texts(json.get("recipeYield")).findFirst().orElse(""))
                .tag(Stream.of("recipeCategory", "recipeCuisine", "keywords")
                        .flatMap(field -> texts(json.get(field)))
                        .flatMap(list -> Stream.of(list.split(","))))
                .needing(texts(json.get("tool")))
                .from(texts(json.get("author")).collect(joining(", ")), json.text("url"))
                .dated(json.get("dateCreated", "datePublished", "dateModified").time())
                .leaveOutRating(json.get("aggregateRating"))
                .leaveOutNutrition(json.get("nutrition"))
                .leaveOut(json.get("review"), msg("Left out its comments"))
                .leaveOut(json.get("video"), msg("Left out its video"))
                .showing(
                        picture,
                        texts(json.get("image", "imageUrl")).findFirst().orElse(""));
    }

    private static void addSteps(ForeignRecipe recipe, JsonNode steps) {
        for (JsonNode step : steps.items()) {
            if (step.get("itemListElement").isEmpty()) {
                texts(step).forEach(recipe::addSteps);
            } else {
                addSteps(recipe.stepHeading(step.text("name")), step.get("itemListElement"));
            }
        }
    }

    /** In schema.org, any value can be a text, an object or a list of them. */
    private static Stream<String> texts(JsonNode value) {
        return value.items().stream()
                .map(item -> item.text().isEmpty()
                        ? item.text("text", "name", "url")
                        : item.text().strip())
                .filter(text -> !text.isEmpty());
    }
}
