package org.commonplace.blueprints.recipes.meals;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.recipes.shopping.ListedRecipeService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListChange;
import org.commonplace.blueprints.recipes.shopping.ShoppingListService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListView;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;

/** Turns planned meals into a shopping list. */
@ApplicationScoped
@Transactional
public class MealShoppingService {
    @Inject
    MealQueryService meals;

    @Inject
    ShoppingListService lists;

    @Inject
    ListedRecipeService listedRecipes;

    /** Makes the list only if the meals can be put on it, and returns its id. */
    public long addToNewList(User member, ShoppingListChange list, MealFilter filter) {
        long id = lists.create(member, list).id();
        addToList(member, id, filter);
        return id;
    }

    /** Each recipe that the member may see gets the sum of its meals as its scale, so doing this twice doubles nothing. */
    public void addToList(User member, long listId, MealFilter filter) {
        Map<Long, ShoppingListView.Portion> portions = new HashMap<>();
        for (MealView meal : meals.list(member, filter)) {
            meal.recipe()
                    .ifPresent(recipe -> portions.merge(
                            recipe.entry().id(),
                            new ShoppingListView.Portion(
                                    recipe.entry(), meal.scaled().orElseThrow()),
                            (one, other) -> new ShoppingListView.Portion(
                                    one.entry(), one.scaled().plus(other.scaled()))));
        }
        listedRecipes.putAll(member, listId, List.copyOf(portions.values()));
        if (portions.isEmpty()) {
            throw new Refusal.Malformed(msg("No recipe that you can see is planned for these days"));
        }
    }
}
