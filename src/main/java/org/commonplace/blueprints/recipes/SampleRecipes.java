package org.commonplace.blueprints.recipes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.meals.SampleKitchen;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeLineParser;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.entry.Samples;

@RecipesBinding
@ApplicationScoped
public class SampleRecipes implements Samples {
    @Inject
    RecipeService recipeService;

    @Inject
    SampleKitchen kitchen;

    @Override
    public Map<Entry, String> add(Cast cast) {
        Entry soup = recipe(
                cast.cook(),
                "Red lentil soup",
                "supper",
                content("On the table before anyone has set it.", 4, 25, """
                        1 onion, chopped
                        2 tbsp olive oil
                        1½ tsp ground cumin
                        250 g red lentils
                        1 (400 g) can tomatoes
                        1 l stock
                        To serve:
                        ½ lemon
                        salt to taste""", """
                        Soften the onion in the oil, and stir in the cumin.
                        Add the lentils, tomatoes and stock, and simmer until the lentils fall apart.
                        Blend half of it, and finish with lemon and salt."""));
        Entry flapjacks = recipe(
                cast.cook(), "Flapjacks for the hill", "baking", content("They survive a rucksack.", 12, 25, """
                        175 g butter
                        100 g brown sugar
                        3 tbsp golden syrup
                        350 g oats
                        ¼ tsp salt""", """
                        Heat the oven to 170 °C, and line a square tin.
                        Melt the butter with the sugar and syrup, and stir in the oats and salt.
                        Press into the tin, and bake until the edges are brown.
                        Cut while warm, and leave in the tin until cold."""));
        kitchen.add(cast, List.of(soup, flapjacks));
        return Map.of(soup, "", flapjacks, "Doubled it for the club, and there were still none left.");
    }

    private static RecipeContent content(
            String description, int servings, int minutes, String ingredients, String steps) {
        return new RecipeContent(
                description,
                servings,
                "",
                10,
                minutes,
                null,
                RecipeLineParser.parse(RecipeLineParser.split(ingredients)),
                RecipeLineParser.parse(RecipeLineParser.split(steps)),
                "",
                "");
    }

    private Entry recipe(User author, String title, String topic, RecipeContent content) {
        return recipeService
                .add(
                        author,
                        new Outline(title, List.of(TAG, topic), Visibility.PUBLIC),
                        content,
                        Optional.empty(),
                        Recipe.Origin.NONE)
                .entry();
    }
}
