package org.commonplace.blueprints.recipes.imports;

import static java.util.Objects.requireNonNull;
import static org.commonplace.core.i18n.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;

/** Joins the tables of a Mealie backup into recipes of the shape that its export has. It keeps no account, password hash or token. */
final class MealieBackup {
    private static final int MAX_ROWS = 300_000;
    private static final List<String> NAMED = List.of("name", "plural_name", "abbreviation", "use_abbreviation");
    private static final Map<String, List<String>> FIELDS = Map.ofEntries(
            Map.entry(
                    "recipes",
                    List.of(
                            "id",
                            "name",
                            "description",
                            "prep_time",
                            "perform_time",
                            "cook_time",
                            "total_time",
                            "recipe_yield",
                            "recipe_yield_quantity",
                            "recipe_servings",
                            "rating",
                            "org_url",
                            "created_at",
                            "date_added")),
            Map.entry(
                    "recipes_ingredients",
                    List.of(
                            "position",
                            "title",
                            "note",
                            "original_text",
                            "quantity",
                            "unit_id",
                            "food_id",
                            "referenced_recipe_id")),
            Map.entry("recipe_instructions", List.of("position", "title", "summary", "text")),
            Map.entry("notes", List.of("title", "text")),
            Map.entry("recipe_settings", List.of("public", "disable_amount")),
            Map.entry(
                    "recipe_nutrition", List.of("calories", "fat_content", "protein_content", "carbohydrate_content")),
            Map.entry("group_preferences", List.of("private_group")),
            Map.entry("household_preferences", List.of("private_household")),
            Map.entry("recipe_comments", List.of("id")),
            Map.entry("recipe_assets", List.of("id")),
            Map.entry("recipes_to_tags", List.of("tag_id")),
            Map.entry("recipes_to_categories", List.of("category_id")),
            Map.entry("recipes_to_tools", List.of("tool_id")),
            Map.entry("ingredient_units", NAMED),
            Map.entry("ingredient_foods", NAMED),
            Map.entry("tags", NAMED),
            Map.entry("categories", NAMED),
            Map.entry("tools", NAMED));

    /** The rows of each table, by their recipe's id or else by their own. */
    private final Map<String, List<JsonNode>> rows = new HashMap<>();

    private final List<JsonNode> recipes = new ArrayList<>();
    private int rowCount;

    /** A public recipe of a private group or household is not public. A recipe does not name its household, so any one counts. */
    private boolean isPrivate;

    private MealieBackup() {}

    static Stream<JsonNode> read(ArchiveFile database) {
        MealieBackup backup = new MealieBackup();
        JsonFile.readRows(database, FIELDS.keySet(), (table, row) -> {
            if (++backup.rowCount > MAX_ROWS) {
                throw new Refusal.TooLarge(msg("{file} has more than {limit} rows", database.name(), MAX_ROWS));
            }
            JsonNode kept = row.only(requireNonNull(FIELDS.get(table)));
            backup.rows
                    .computeIfAbsent(table + " " + row.text("recipe_id", "id"), key -> new ArrayList<>())
                    .add(kept);
            backup.isPrivate |= kept.isTrue("private_group") || kept.isTrue("private_household");
            if (table.equals("recipes")) {
                backup.recipes.add(kept);
            }
        });
        return backup.recipes.stream().map(backup::join);
    }

    private JsonNode join(JsonNode recipe) {
        String id = recipe.text("id");
        return recipe.with(
                        "recipe_ingredient",
                        JsonNode.listOf(rows("recipes_ingredients", id)
                                .map(line -> line.with("unit", first("ingredient_units", line.text("unit_id")))
                                        .with("food", first("ingredient_foods", line.text("food_id")))
                                        .with(
                                                "referenced_recipe",
                                                first("recipes", line.text("referenced_recipe_id"))))))
                .with("recipe_instructions", JsonNode.listOf(rows("recipe_instructions", id)))
                .with("notes", JsonNode.listOf(rows("notes", id)))
                .with("comments", JsonNode.listOf(rows("recipe_comments", id)))
                .with("assets", JsonNode.listOf(rows("recipe_assets", id)))
                .with(
                        "settings",
                        isPrivate
                                ? first("recipe_settings", id).only(List.of("disable_amount"))
                                : first("recipe_settings", id))
                .with("nutrition", first("recipe_nutrition", id))
                .with("tags", linked(id, "tags", "tag_id"))
                .with("categories", linked(id, "categories", "category_id"))
                .with("tools", linked(id, "tools", "tool_id"));
    }

    private JsonNode linked(String recipeId, String table, String column) {
        return JsonNode.listOf(rows("recipes_to_" + table, recipeId).map(link -> first(table, link.text(column))));
    }

    private JsonNode first(String table, String id) {
        return rows(table, id).findFirst().filter(row -> !id.isEmpty()).orElse(JsonNode.MISSING);
    }

    private Stream<JsonNode> rows(String table, String id) {
        return rows.getOrDefault(table + " " + id, List.of()).stream()
                .sorted(Comparator.comparing(row -> row.get("position").integer()));
    }
}
