package org.commonplace.blueprints.recipes.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.web.feature.ImporterBinding;

/** Imports Tandoor's default export, which is a zip with a zip for each recipe. */
@ImporterBinding
@ApplicationScoped
public class TandoorImporter extends RecipeExportImporter {
    private static final String RECIPE_FILE = "recipe.json";
    private static final Pattern INGREDIENT_REFERENCE =
            Pattern.compile("\\{\\{\\s*ingredients\\[(\\d{1,3})](?:\\.(\\w+))?\\s*}}");

    @Override
    public String name() {
        return "tandoor";
    }

    @Override
    public String product() {
        return "Tandoor";
    }

    @Override
    public boolean recognises(Archive archive) {
        return archive.withExtension("zip")
                        .limit(20)
                        .anyMatch(zip -> zip.name().matches("\\d+\\.zip")
                                || new String(zip.head(), ISO_8859_1).contains(RECIPE_FILE))
                || hasJson(
                        archive,
                        head -> head.contains("\"steps\"")
                                && (head.contains("\"working_time\"") || head.contains("\"is_header\"")));
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        archive.withExtension("zip")
                .forEach(zip -> run.attempt(
                        zip.name(),
                        () -> folder.unpack(zip.markUsed(), 2L * limits.photoBytes(), upload -> {
                            Archive inner = Archive.open(List.of(new Archive.Part(zip.name(), upload.file())));
                            ArchiveFile recipe = inner.files().stream()
                                    .filter(file -> file.name().equals(RECIPE_FILE))
                                    .findFirst()
                                    .orElseThrow(() -> new Refusal.Malformed(msg("It has no recipe in it")));
                            take(parse(JsonFile.read(recipe), pictureIn(inner, recipe.folder(), "image")), zip, run);
                            return upload;
                        })));
        archive.withExtension("json")
                .forEach(file -> run.attempt(
                        file.path(),
                        () -> take(
                                parse(JsonFile.read(file.markUsed()), pictureIn(archive, file.folder(), "image")),
                                file,
                                run)));
    }

    static ForeignRecipe parse(JsonNode json, Optional<ArchiveFile> picture) {
        ForeignRecipe recipe = new ForeignRecipe("", json.text("name")).describe(json.text("description"));
        for (JsonNode step : inOrder(json.items("steps"))) {
            List<JsonNode> ingredients = inOrder(step.items("ingredients"));
            recipe.ingredientHeading(
                    ingredients.isEmpty() || ingredients.get(0).isTrue("is_header") ? "" : step.text("name"));
            for (JsonNode line : ingredients) {
                if (line.isTrue("is_header")) {
                    recipe.ingredientHeading(
                            line.text("note").isEmpty() ? line.get("food").text("name") : line.text("note"));
                } else {
                    recipe.addIngredients(ingredient(line, line.text("note")));
                }
            }
            recipe.stepHeading(step.text("instruction").isEmpty() && !ingredients.isEmpty() ? "" : step.text("name"))
                    .addSteps(expand(step.text("instruction"), ingredients))
                    .leaveOut(step.get("time"), msg("Left out the times of its steps"));
        }
        if (json.isTrue("private")) {
            recipe.limitTo(Visibility.PRIVATE);
        }
        return recipe.time(ForeignRecipe.Time.PREPARATION, json.text("working_time"))
                .time(ForeignRecipe.Time.COOKING, json.text("waiting_time"))
                .makes(
                        json.text("servings_text").matches("\\d.*")
                                ? json.text("servings_text")
                                : json.text("servings") + " " + json.text("servings_text"))
                .tag(json.items("keywords").stream().map(keyword -> keyword.text("name")))
                .from("", json.text("source_url"))
                .dated(json.get("created_at").time())
                .leaveOutNutrition(json.get("nutrition"))
                .showing(picture, "");
    }

    private static List<JsonNode> inOrder(List<JsonNode> items) {
        return items.stream()
                .sorted(Comparator.comparing(item -> item.get("order").integer()))
                .toList();
    }

    private static String ingredient(JsonNode line, String note) {
        boolean hasAmount = !line.isTrue("no_amount");
        return IngredientLine.of(
                hasAmount ? line.get("amount") : JsonNode.MISSING,
                hasAmount ? line.get("unit") : JsonNode.MISSING,
                line.get("food"),
                note);
    }

    /** A step is a template, which can name its ingredients by their numbers. */
    private static String expand(String instruction, List<JsonNode> ingredients) {
        return INGREDIENT_REFERENCE
                .matcher(instruction)
                .replaceAll(reference -> {
                    JsonNode line = JsonNode.listOf(ingredients.stream()).at(Integer.parseInt(reference.group(1)));
                    String part = requireNonNullElse(reference.group(2), "");
                    return Matcher.quoteReplacement(
                            line.isEmpty()
                                    ? reference.group()
                                    : switch (part) {
                                        case "amount" -> IngredientLine.amount(line.get("amount"));
                                        case "unit", "food" -> line.get(part).text("name");
                                        case "note" -> line.text("note");
                                        default -> ingredient(line, "");
                                    });
                })
                .replaceAll("\\{\\{\\s*scale\\(([\\d.]+)\\)\\s*}}", "$1");
    }
}
