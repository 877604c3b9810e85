package org.commonplace.blueprints.recipes.imports;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.web.feature.ImporterBinding;

/** Imports Mealie's export, which has a JSON file for each recipe, or its backup. */
@ImporterBinding
@ApplicationScoped
public class MealieImporter extends RecipeExportImporter {
    private static final Pattern RECIPE = Pattern.compile("\"recipe_?[iI]ngredient\"");

    @Override
    public String name() {
        return "mealie";
    }

    @Override
    public String product() {
        return "Mealie";
    }

    @Override
    public boolean recognises(Archive archive) {
        return backups(archive).findAny().isPresent() || hasJson(archive, MealieImporter::isRecipe);
    }

    private static boolean isRecipe(String head) {
        return RECIPE.matcher(head).find() && head.contains("\"slug\"") && !head.contains("\"@type\"");
    }

    private static Stream<ArchiveFile> backups(Archive archive) {
        return archive.files().stream()
                .filter(file -> file.name().equals("database.json")
                        && file.headText().matches("(?s).*\"(alembic_version|recipes|groups|ingredient_units)\".*"));
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        for (ArchiveFile backup : backups(archive).toList()) {
            MealieBackup.read(backup.markUsed()).forEach(json -> {
                String id =
                        json.text("id").replaceFirst("^(\\w{8})(\\w{4})(\\w{4})(\\w{4})(\\w{12})$", "$1-$2-$3-$4-$5");
                Optional<ArchiveFile> picture =
                        pictureIn(archive, backup.folder() + "data/recipes/" + id + "/images/", "original");
                run.attempt(json.text("name"), () -> take(parse(json, picture), backup, run));
            });
        }
        // A file beside a folder of its own name is a recipe even if it is damaged, and so is reported as failed.
        archive.candidates("json")
                .filter(file -> !file.isUsed()
                        && (file.name().equals(file.folderName() + ".json") || isRecipe(file.headText())))
                .forEach(file -> run.attempt(
                        file.name(),
                        () -> take(
                                parse(
                                        JsonFile.read(file.markUsed()),
                                        pictureIn(archive, file.folder() + "images/", "original")
                                                .or(() -> pictureIn(archive, file.folder(), "original"))),
                                file,
                                run)));
    }

    /** Before version 1 an id was a number, which is unique only in one installation. */
    static ForeignRecipe parse(JsonNode json, Optional<ArchiveFile> picture) {
        ForeignRecipe recipe = new ForeignRecipe(
                        json.text("id").length() >= 32 ? json.text("id").replace("-", "") : "", json.text("name"))
                .describe(json.text("description"));
        boolean hidesAmounts = json.get("settings").isTrue("disable_amount");
        json.items("recipe_ingredient")
                .forEach(line ->
                        recipe.ingredientHeading(line.text("title")).addIngredients(ingredient(line, hidesAmounts)));
        json.items("recipe_instructions")
                .forEach(step -> recipe.stepHeading(step.text("title"))
                        .addSteps(Stream.of(step.text("summary"), step.text("text"), step.text())
                                .filter(text -> !text.isEmpty())
                                .collect(joining(": "))));
        json.items("notes").forEach(note -> recipe.describe((note.text("title") + "\n" + note.text("text")).strip()));
        if (!json.get("settings").isTrue("public")) {
            recipe.limitTo(Visibility.MEMBERS);
        }
        return recipe.time(ForeignRecipe.Time.PREPARATION, json.text("prep_time"))
                .time(ForeignRecipe.Time.COOKING, json.text("perform_time", "cook_time"))
                .time(ForeignRecipe.Time.TOTAL, json.text("total_time"))
                .makes(yieldOf(json))
                .tag(Stream.of("recipe_category", "categories", "tags").flatMap(field -> names(json, field)))
                .needing(names(json, "tools"))
                .from("", json.text("org_url"))
                .dated(json.get("created_at", "date_added").time())
                .leaveOutRating(json.get("rating"))
                .leaveOutNutrition(json.get("nutrition"))
                .leaveOut(json.get("comments"), msg("Left out its comments"))
                .leaveOut(json.get("assets"), msg("Left out its attached files"))
                .showing(picture, json.text("image"));
    }

    private static Stream<String> names(JsonNode json, String field) {
        return json.items(field).stream().map(item -> item.text().isEmpty() ? item.text("name") : item.text());
    }

    /** Since version 2 the numbers have fields of their own. */
    private static String yieldOf(JsonNode json) {
        String made =
                (IngredientLine.amount(json.get("recipe_yield_quantity")) + " " + json.text("recipe_yield")).strip();
        return Stream.of(IngredientLine.amount(json.get("recipe_servings")), made)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(joining(" / "));
    }

    /** A line that Mealie has not parsed is all in {@code note}, and has a quantity of 1 that means nothing. */
    private static String ingredient(JsonNode line, boolean hidesAmounts) {
        if (!line.text().isEmpty()) {
            return line.text();
        }
        JsonNode food = line.get("food", "referenced_recipe");
        boolean isParsed = !food.isEmpty() || !line.get("unit").isEmpty();
        String text = line.text("note", "original_text", "display");
        if (!isParsed
                && (hidesAmounts
                        || line.isTrue("disable_amount")
                        || IngredientLine.amount(line.get("quantity")).equals("1"))) {
            return text;
        }
        return IngredientLine.of(line.get("quantity"), line.get("unit"), food, isParsed ? line.text("note") : text);
    }
}
