package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.blueprints.recipes.imports.MealieImporter;
import org.commonplace.blueprints.recipes.imports.NextcloudImporter;
import org.commonplace.blueprints.recipes.imports.PaprikaImporter;
import org.commonplace.blueprints.recipes.imports.RecipeImportCommand;
import org.commonplace.blueprints.recipes.imports.TandoorImporter;
import org.commonplace.blueprints.recipes.meals.Meal;
import org.commonplace.blueprints.recipes.model.RecipeBody;
import org.commonplace.blueprints.recipes.model.RecipeFavourite;
import org.commonplace.blueprints.recipes.shopping.IngredientTick;
import org.commonplace.blueprints.recipes.shopping.ListedRecipe;
import org.commonplace.blueprints.recipes.shopping.ShoppingList;
import org.commonplace.blueprints.recipes.shopping.WrittenItem;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.feature.ImporterBinding;
import org.commonplace.web.page.NavItem;

public final class RecipesBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("recipes", RecipesBinding.class)
                .prefix("/recipes")
                .entities(RecipeBody.class, RecipeFavourite.class, Meal.class)
                .entities(ShoppingList.class, ListedRecipe.class, WrittenItem.class, IngredientTick.class)
                .add(
                        RecipeController.class,
                        RecipeEditorController.class,
                        RecipeImportController.class,
                        MealPlanController.class)
                .add(ShoppingListController.class, FirstShoppingListController.class, ShoppingListSyncResource.class)
                .add(RecipeKind.class, SampleRecipes.class, MissingRecipeExceptionMapper.class)
                .commands("Bring recipes in.", RecipeImportCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, mark("Recipes"), ".index"))
                .with(new NavItem(NavItem.Place.CREATE, mark("Recipe"), ".write"))
                .extend(
                        "imports",
                        Blueprint.named("recipes", ImporterBinding.class)
                                .add(
                                        PaprikaImporter.class,
                                        MealieImporter.class,
                                        TandoorImporter.class,
                                        NextcloudImporter.class))
                .extend(
                        "api.v2",
                        Blueprint.named("recipes", RecipesBinding.class)
                                .add(RecipesResource.class, RecipeRevisionsResource.class, MealsResource.class)
                                .add(ShoppingListsResource.class, FirstShoppingListResource.class));
    }
}
