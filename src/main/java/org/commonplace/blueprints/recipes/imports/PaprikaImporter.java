package org.commonplace.blueprints.recipes.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.web.feature.ImporterBinding;

/** Imports Paprika's export, which is a zip with a gzipped JSON file for each recipe. */
@ImporterBinding
@ApplicationScoped
public class PaprikaImporter extends RecipeExportImporter {
    @Override
    public String name() {
        return "paprika";
    }

    @Override
    public String product() {
        return "Paprika";
    }

    @Override
    public boolean recognises(Archive archive) {
        return archive.withExtension("paprikarecipe").findAny().isPresent()
                || (archive.files().size() == 1 && isRecipe(archive.files().get(0)));
    }

    private static boolean isRecipe(ArchiveFile file) {
        try {
            return Archive.isGzip(file.head())
                    && !JsonFile.read(file).get("directions", "ingredients").isEmpty();
        } catch (Refusal notJson) {
            return false;
        }
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        archive.files().stream()
                .filter(file -> file.extension().equals("paprikarecipe")
                        || archive.files().size() == 1)
                .forEach(file ->
                        run.attempt(file.name(), () -> take(parse(JsonFile.read(file.markUsed())), file, run)));
    }

    static ForeignRecipe parse(JsonNode json) {
        ForeignRecipe recipe = new ForeignRecipe(json.text("uid"), json.text("name"))
                .describe(withoutReferences(json.text("description")))
                .addIngredients(withoutReferences(json.text("ingredients")))
                .addSteps(withoutReferences(json.text("directions")))
                .describe(withoutReferences(json.text("notes")))
                .time(ForeignRecipe.Time.PREPARATION, json.text("prep_time"))
                .time(ForeignRecipe.Time.COOKING, json.text("cook_time"))
                .time(ForeignRecipe.Time.TOTAL, json.text("total_time"))
                .describe(json.text("difficulty"), level -> msg("Difficulty: {level}", level))
                .describe(json.text("nutritional_info"), facts -> msg("Nutrition: {facts}", facts))
                .makes(json.text("servings"))
                .tag(json.items("categories").stream().map(JsonNode::text))
                .from(json.text("source"), json.text("source_url"))
                .dated(json.get("created").time())
                .leaveOutRating(json.get("rating"))
                .showing(Optional.empty(), json.text("image_url"));
        addPicture(recipe, json);
        return recipe;
    }

    /** {@code photo_data} is a small square. If the recipe has the same picture in full size, {@code photo_large} names that. */
    private static void addPicture(ForeignRecipe recipe, JsonNode json) {
        List<JsonNode> photos = json.items("photos");
        Optional<JsonNode> large = photos.stream()
                .filter(photo -> photo.text("filename").equals(json.text("photo_large"))
                        || json.get("photo_data").isEmpty())
                .findFirst();
        long others = photos.size() - large.stream().count();
        if (others > 0) {
            recipe.notes()
                    .add(msg(
                            "Left out {count, plural, one {# further photo} other {# further photos}}, because a recipe here has one",
                            others));
        }
        String data = large.map(photo -> photo.text("data"))
                .filter(text -> !text.isEmpty())
                .orElse(json.text("photo_data"));
        try {
            Optional.of(data)
                    .filter(text -> !text.isEmpty())
                    .map(Base64.getMimeDecoder()::decode)
                    .ifPresent(recipe::showing);
        } catch (IllegalArgumentException notBase64) {
            recipe.notes().add(msg("Left out its picture, which is damaged"));
        }
    }

    /** Paprika shows a photo for {@code [photo:1]}, and a link for {@code [recipe:Name]}. */
    private static String withoutReferences(String text) {
        return text.replaceAll("\\[photo:[^\\[\\]]*]", "").replaceAll("\\[recipe:([^\\[\\]]*)]", "$1");
    }
}
