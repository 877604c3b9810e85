package org.commonplace.blueprints.recipes.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SampleExport.json;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.testing.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeExportsTest {
    @TempDir
    Path directory;

    @Test
    void paprikasFreeTextBecomesNumbersAndNoWordOfItIsLost() {
        ForeignRecipe recipe = PaprikaImporter.parse(parse("""
            {'name': 'Buns', 'ingredients': 'Dough:\\n2 cups flour\\n\\nTo serve:', 'directions': '1. Mix **well**.\\n[photo:1]\\n2) Add [recipe:Icing], 2*3*4 times.',
             'servings': 'Makes 12 buns', 'prep_time': '1 hr, 30 min', 'cook_time': '20-25 minutes', 'total_time': 'overnight', 'notes': 'Freeze them.',
             'source': 'Nana', 'source_url': 'her book, p. 5', 'rating': 4, 'photo_data': 'AAAA', 'photos': [{'filename': 'b', 'data': 'AAAA'}]}"""));
        RecipeContent content = recipe.content(Message::toString);

        assertThat(content.ingredients())
                .containsExactly(new Line("2 cups flour", "Dough"), new Line("To serve:", null));
        assertThat(content.steps()).extracting(Line::text).containsExactly("Mix well.", "Add Icing, 2*3*4 times.");
        assertThat(List.of(content.servings(), content.prepMinutes(), content.cookMinutes()))
                .containsExactly(12, 90, 25);
        assertThat(List.of(content.makes(), content.sourceName(), content.description()))
                .containsExactly(
                        "Makes 12 buns",
                        "Nana, her book, p. 5",
                        "Freeze them.\n\nCooking: 20-25 minutes\n\nTotal time: overnight");
        assertThat(recipe.notes().toString()).contains("rating", "1 further photo");
    }

    @Test
    void mealiesUnparsedLineGetsNoQuantityAndAParsedOneIsJoined() {
        ForeignRecipe recipe = MealieImporter.parse(parse("""
            {'name': 'Soup', 'recipeServings': 4.0, 'recipeYieldQuantity': 0, 'orgURL': 'https://example.org/soup', 'tags': [{'name': 'Quick'}], 'recipeCategory': ['Lunch'],
             'recipeIngredient': [{'note': '3 leeks', 'quantity': 1}, {'title': 'Top', 'quantity': 0.333333, 'unit': {'name': 'cup'}, 'food': {'name': 'cream'}, 'note': 'cold'},
                {'quantity': 2, 'food': {'name': 'egg', 'pluralName': 'eggs'}}, {'quantity': 0, 'food': {'name': 'salt'}}],
             'recipeInstructions': [{'title': 'Cook', 'text': 'See [this](https://example.org/a).'}], 'notes': [{'title': 'Tip', 'text': 'Stir.'}], 'settings': {'public': false}}"""), Optional.empty());
        RecipeContent content = recipe.content(Message::toString);

        assertThat(content.ingredients())
                .containsExactly(
                        new Line("3 leeks", null),
                        new Line("1/3 cup cream, cold", "Top"),
                        new Line("2 eggs", "Top"),
                        new Line("salt", "Top"));
        assertThat(content.steps()).containsExactly(new Line("See this (https://example.org/a).", "Cook"));
        assertThat(List.of(content.servings(), content.makes(), content.description(), content.sourceUrl()))
                .containsExactly(4, "", "Tip\nStir.", "https://example.org/soup");
        assertThat(recipe.tags()).containsExactly("Lunch", "Quick");
        assertThat(recipe.limit()).isEqualTo(Visibility.MEMBERS);
    }

    @Test
    void aMealieBackupIsJoinedInOrderAndKeepsNoSecret() {
        String database = json("""
            {'users': [{'password': 'secret'}], 'recipes_ingredients': [{'id': 1, 'recipe_id': 'r', 'position': 1, 'note': 'salt', 'quantity': 1}, {'id': 2, 'recipe_id': 'r', 'position': 0, 'quantity': 2, 'unit_id': 'u', 'food_id': 'f'}],
             'recipes': [{'id': 'r', 'name': 'Bread'}], 'ingredient_units': [{'id': 'u', 'name': 'kg'}], 'ingredient_foods': [{'id': 'f', 'name': 'flour'}],
             'recipes_to_tags': [{'recipe_id': 'r', 'tag_id': 't'}], 'tags': [{'id': 't', 'name': 'Baking'}], 'recipe_settings': [{'id': 1, 'recipe_id': 'r', 'public': true}]}""");
        JsonNode joined = MealieBackup.read(SampleExport.open(directory, database.getBytes(UTF_8))
                        .files()
                        .get(0))
                .findFirst()
                .orElseThrow();
        ForeignRecipe recipe = MealieImporter.parse(joined, Optional.empty());

        assertThat(recipe.content(Message::toString).ingredients())
                .extracting(Line::text)
                .containsExactly("2 kg flour", "salt");
        assertThat(recipe.tags()).containsExactly("Baking");
        assertThat(recipe.limit()).isEqualTo(Visibility.PUBLIC);
        assertThat(joined.toString()).doesNotContain("secret");
    }

    @Test
    void tandoorsIngredientsComeOutOfItsSteps() {
        RecipeContent content =
                TandoorImporter.parse(parse("""
            {'name': 'Chili', 'servings': 6, 'servings_text': '', 'working_time': 0, 'waiting_time': 90, 'steps': [{'name': '', 'instruction': 'Fry {{ ingredients[1] }}.', 'ingredients': [
                {'is_header': true, 'note': 'Base', 'food': null}, {'amount': 1.5, 'unit': {'name': 'kg'}, 'food': {'name': 'beef'}, 'note': 'cubed'},
                {'amount': 1, 'no_amount': true, 'unit': {'name': 'g'}, 'food': {'name': 'salt'}}]}]}"""), Optional.empty()).content(Message::toString);

        assertThat(content.ingredients())
                .containsExactly(new Line("1.5 kg beef, cubed", "Base"), new Line("salt", "Base"));
        assertThat(content.steps()).extracting(Line::text).containsExactly("Fry 1.5 kg beef.");
        assertThat(Arrays.asList(
                        content.servings(), content.prepMinutes(), content.cookMinutes(), content.description()))
                .containsExactly(6, null, 90, "");
    }

    @Test
    void nextcloudsKeywordsAreOneStringAndItsPictureMayBeRemote() {
        ForeignRecipe recipe = NextcloudImporter.parse(parse("""
            {'name': 'Mac &amp; cheese', 'keywords': 'pasta,quick', 'recipeCategory': 'Main', 'recipeYield': 2, 'prepTime': 'PT0H30M', 'image': 'https://example.org/a.jpg', 'tool': ['Pot'],
             'recipeIngredient': ['## Sauce', '1 cup milk'], 'recipeInstructions': [{'name': 'First', 'itemListElement': [{'text': 'Boil.'}]}], 'dateCreated': '2021-01-02T03:04:05+0000'}"""), Optional.empty());
        RecipeContent content = recipe.content(Message::toString);

        assertThat(List.of(recipe.title(), recipe.pictureUrl(), content.description(), content.prepMinutes()))
                .containsExactly("Mac & cheese", "https://example.org/a.jpg", "Tools: Pot", 30);
        assertThat(recipe.tags()).containsExactly("Main", "pasta", "quick");
        assertThat(List.of(content.ingredients(), content.steps()))
                .containsExactly(List.of(new Line("1 cup milk", "Sauce")), List.of(new Line("Boil.", "First")));
        assertThat(recipe.date()).contains(Instant.parse("2021-01-02T03:04:05Z"));
    }

    @ParameterizedTest
    @CsvSource({
        "0.375, 0.375",
        "0.004, 0.004",
        "0.33, 0.33",
        "1.6666666666, 1 2/3",
        "0.667, 2/3",
        "2.125, 2 1/8",
        "1.375, 1.3750",
        "0.30000000000000004, 0.3",
        "1500, 1500"
    })
    void anAmountKeepsItsValue(String stored, String written) {
        assertThat(IngredientLine.amount(parse("{'a': " + stored + "}").get("a")))
                .isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource({"group_preferences, private_group", "household_preferences, private_household"})
    void aPublicRecipeOfAPrivateMealieIsForMembers(String table, String field) {
        String database = json(
                "{'recipes': [{'id': 'r', 'name': 'Bread'}], 'recipe_settings': [{'recipe_id': 'r', 'public': true}], '%s': [{'%s': true}]}",
                table, field);

        assertThat(MealieBackup.read(SampleExport.open(directory, database.getBytes(UTF_8))
                        .files()
                        .get(0)))
                .extracting(
                        joined -> MealieImporter.parse(joined, Optional.empty()).limit())
                .containsExactly(Visibility.MEMBERS);
    }

    private static JsonNode parse(String text) {
        return JsonFile.parse("recipe", json(text));
    }
}
