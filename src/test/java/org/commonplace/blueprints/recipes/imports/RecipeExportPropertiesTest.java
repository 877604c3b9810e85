package org.commonplace.blueprints.recipes.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonplace.blueprints.recipes.amount.Ingredient;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.Mutations;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.TemporaryFolder;

class RecipeExportPropertiesTest {
    private static final String TOKENS = "salt # : - * ** 1. <p> <br> [a](b) [photo:1] [recipe:$1] &amp; &#0; &#xD800; "
            + "PT H min https:// www. {{ingredients[0]}} {{ingredients[9].amount}} \\ = \u2028";

    @Property(seed = "1", tries = 150)
    void anyPaprikaRecipeIsStorable(@ForAll Random dice) {
        assertStorable(PaprikaImporter.parse(changed(dice, """
                {'uid': 'a', 'name': 'Buns', 'description': 'Soft', 'ingredients': 'Dough:\\n2 cups flour',
                 'directions': '1. Mix.', 'servings': '12', 'prep_time': '1 hr', 'cook_time': '20-25 minutes',
                 'categories': ['Bread'], 'source': 'Nana', 'source_url': 'www.example.org', 'rating': 4,
                 'created': '2020-01-02 03:04:05', 'photo_data': 'AAAA', 'photo_large': 'b',
                 'photos': [{'filename': 'b', 'data': 'AAAA'}]}""")));
    }

    @Property(seed = "2", tries = 150)
    void anyMealieRecipeIsStorable(@ForAll Random dice) {
        assertStorable(MealieImporter.parse(changed(dice, """
                {'name': 'Soup', 'recipeServings': 4, 'recipeYieldQuantity': 2, 'recipeYield': 'bowls',
                 'orgURL': 'https://example.org/', 'tags': [{'name': 'Quick'}], 'tools': ['Pot'], 'totalTime': 'PT1H',
                 'recipeIngredient': [{'note': '3 leeks', 'quantity': 1},
                   {'title': 'Top', 'quantity': 0.333, 'unit': {'name': 'cup'}, 'food': {'name': 'cream'}}],
                 'recipeInstructions': [{'title': 'Cook', 'text': 'Boil.'}], 'notes': [{'text': 'Stir.'}],
                 'settings': {'public': true}}"""), Optional.empty()));
    }

    @Property(seed = "3", tries = 150)
    void anyTandoorRecipeIsStorable(@ForAll Random dice) {
        assertStorable(TandoorImporter.parse(changed(dice, """
                {'name': 'Stew', 'servings': 2, 'servings_text': 'bowls', 'working_time': 10, 'waiting_time': 5,
                 'keywords': [{'name': 'Main'}], 'steps': [{'name': 'First', 'order': 1,
                   'instruction': 'Add {{ ingredients[1] }} and {{ ingredients[1].unit }}.',
                   'ingredients': [{'is_header': true, 'note': 'Base'},
                     {'amount': 1.5, 'unit': {'name': 'cup'}, 'food': {'name': 'milk'}, 'order': 2}]}]}"""), Optional.empty()));
    }

    @Property(seed = "4", tries = 150)
    void anyNextcloudRecipeIsStorable(@ForAll Random dice) {
        assertStorable(NextcloudImporter.parse(changed(dice, """
                {'name': 'Pasta', 'recipeYield': 4, 'prepTime': 'PT0H15M', 'keywords': 'pasta,quick',
                 'author': {'name': 'Sample'}, 'url': 'https://example.org/', 'dateCreated': '2021-01-02',
                 'recipeIngredient': ['## Sauce', '1 cup milk'],
                 'recipeInstructions': ['Stir.', {'name': 'First', 'itemListElement': [{'text': 'Boil.'}]}]}"""), Optional.empty()));
    }

    @Property(seed = "5", tries = 1000)
    void aStoredAmountIsReadFromItsLineWithNearlyTheSameValue(
            @ForAll @IntRange(min = 1, max = 99_999) int digits, @ForAll @IntRange(max = 4) int decimals) {
        BigDecimal stored = BigDecimal.valueOf(digits, decimals);
        String line = IngredientLine.amount(new JsonNode(stored.toPlainString())) + " cups flour";

        assertThat(Ingredient.parse(line).amount().orElseThrow().low().value())
                .as(line)
                .isCloseTo(stored.doubleValue(), within(0.001));
    }

    @Property(seed = "6", tries = 150)
    void anyMealieBackupGivesStorableRecipes(@ForAll Random dice) {
        String database = Mutations.ofJson(dice, SampleExport.json("""
                {'recipes': [{'id': 'r', 'name': 'Bread', 'recipe_servings': 2}],
                 'recipes_ingredients': [{'recipe_id': 'r', 'position': 1, 'note': 'salt', 'referenced_recipe_id': 'r'},
                   {'recipe_id': 'r', 'position': 0, 'quantity': 2, 'unit_id': 'u', 'food_id': 'f'}],
                 'recipe_instructions': [{'recipe_id': 'r', 'position': 0, 'text': 'Bake.'}],
                 'ingredient_units': [{'id': 'u', 'name': 'kg'}], 'ingredient_foods': [{'id': 'f', 'name': 'flour'}],
                 'recipes_to_tags': [{'recipe_id': 'r', 'tag_id': 't'}], 'tags': [{'id': 't', 'name': 'Baking'}]}"""), TOKENS);

        TemporaryFolder.use(directory -> MealieBackup.read(SampleExport.open(directory, database.getBytes(UTF_8))
                        .files()
                        .get(0))
                .forEach(joined -> assertStorable(MealieImporter.parse(joined, Optional.empty()))));
    }

    @Example
    void aReferenceToHalfOfASurrogatePairIsReplaced() {
        ForeignRecipe recipe = new ForeignRecipe("", "Buns &#xD83D;").addSteps("Mix &#55357;");

        assertThat(recipe.title()).isEqualTo("Buns \uFFFD");
        assertThat(recipe.content(Message::toString).steps()).containsExactly(new Line("Mix \uFFFD", null));
    }

    private static JsonNode changed(Random dice, String valid) {
        return JsonFile.parse("recipe", Mutations.ofJson(dice, SampleExport.json(valid), TOKENS));
    }

    private static void assertStorable(ForeignRecipe recipe) {
        RecipeContent content = recipe.content(Message::toString);
        List<Line> lines = Stream.concat(content.ingredients().stream(), content.steps().stream())
                .toList();

        assertThat(List.of(recipe.title(), content.toString())).allMatch(Texts::isStorable);
        assertThat(lines).noneMatch(line -> line.text().isBlank());
        assertThat(content.sourceUrl()).matches("|(?i)https?://\\S{1,2000}");
        assertThat(content.servings()).matches(count -> count == null || count > 0);
    }
}
