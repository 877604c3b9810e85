package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.meals.MealFilter;
import org.commonplace.blueprints.recipes.meals.MealShoppingService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.shopping.ListedRecipeService;
import org.commonplace.blueprints.recipes.shopping.PlannedJson;
import org.commonplace.blueprints.recipes.shopping.ShoppingItem;
import org.commonplace.blueprints.recipes.shopping.ShoppingItemService;
import org.commonplace.blueprints.recipes.shopping.ShoppingList;
import org.commonplace.blueprints.recipes.shopping.ShoppingListChange;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListView;
import org.commonplace.blueprints.recipes.shopping.Tick;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.ApiResource;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Path("/v2/shopping-lists")
@ApplicationScoped
public class ShoppingListsResource extends ApiResource {
    @Inject
    ShoppingListService listService;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    ShoppingItemService items;

    @Inject
    ListedRecipeService listedRecipes;

    @Inject
    MealShoppingService mealShopping;

    @Inject
    RecipeService recipeService;

    @Inject
    RequestLanguage language;

    @Inject
    Kinds kinds;

    @Inject
    Clock clock;

    public record ShoppingListHead(
            long id,
            String name,
            @Nullable Long groupId,
            boolean first,
            boolean defaultStaples,
            List<String> staples,
            long version,
            String url) {}

    public record ShoppingListsJson(List<ShoppingListHead> shoppingLists) implements JsonOutput {}

    public record ShoppingListContentJson(
            @Inline ShoppingListHead head, List<PlannedJson> recipes, int hiddenRecipes, List<ShoppingItem> items)
            implements JsonOutput {}

    public record NewShoppingItem(String text) implements JsonInput {}

    @GET
    @Operation("List your shopping lists and those of your groups")
    public ShoppingListsJson listShoppingLists() {
        return new ShoppingListsJson(
                lists.all(current.user()).stream().map(this::head).toList());
    }

    @POST
    @Operation(
            value = "Make a shopping list, for yourself or a group",
            status = 201,
            returns = ShoppingListContentJson.class)
    public Response createShoppingList(ShoppingListChange change) {
        long id = listService.create(current.user(), change).id();
        return links.to(".readShoppingList", id).created(json(id)).build();
    }

    @GET
    @Path("{id}")
    @Operation("Read a shopping list, with like ingredients added up. With staples=false, its staples are left off")
    public ShoppingListContentJson readShoppingList(
            @PathParam("id") long id,
            @QueryParam("units") @DefaultValue("written") String units,
            @QueryParam("staples") @DefaultValue("true") String staples) {
        if (!staples.matches("true|false")) {
            throw new Refusal.Invalid("staples", msg("{field} must be true or false", "staples"));
        }
        ShoppingListView view = lists.view(current.user(), id, ExternalNames.parse(UnitSystem.class, units, "units"));
        return new ShoppingListContentJson(
                head(view.list()),
                PlannedJson.of(view, kinds),
                view.hiddenRecipes(),
                staples.equals("true") ? view.items() : view.toBuy());
    }

    @PUT
    @Path("{id}")
    @Operation("Rename a shopping list, change its staples, or give your own to a group")
    public ShoppingListContentJson updateShoppingList(@PathParam("id") long id, ShoppingListChange change) {
        listService.update(current.user(), id, change);
        return json(id);
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Delete a shopping list", status = 204)
    public void deleteShoppingList(@PathParam("id") long id) {
        listService.delete(current.user(), id);
    }

    @POST
    @Path("{id}/items")
    @Operation(value = "Write an item on a shopping list", status = 201, returns = ShoppingItem.class)
    public Response addItem(@PathParam("id") long id, NewShoppingItem input) {
        ShoppingItem item = items.add(current.user(), id, input.text());
        return links.to(".readItem", id, item.id()).created(item).build();
    }

    @DELETE
    @Path("{id}/items")
    @Operation(value = "Remove every item and recipe from a shopping list", status = 204)
    public void removeAllItems(@PathParam("id") long id) {
        items.clear(current.user(), id);
    }

    @DELETE
    @Path("{id}/ticked-items")
    @Operation(value = "Remove the ticked items, and the recipes of which everything is ticked", status = 204)
    public void removeTickedItems(@PathParam("id") long id) {
        items.removeTicked(current.user(), id);
    }

    @GET
    @Path("{id}/items/{item}")
    @Operation("Read one item of a shopping list")
    public ShoppingItem readItem(@PathParam("id") long id, @PathParam("item") long item) {
        return lists.view(current.user(), id, UnitSystem.WRITTEN).item(item);
    }

    @PUT
    @Path("{id}/items/{item}")
    @Operation("Tick or untick an item, unless someone has done so after changed_at")
    public ShoppingItem tickItem(@PathParam("id") long id, @PathParam("item") long item, Tick tick) {
        items.tick(current.user(), id, Map.of(item, tick));
        return readItem(id, item);
    }

    @DELETE
    @Path("{id}/items/{item}")
    @Operation(value = "Remove an item that a member wrote", status = 204)
    public void removeItem(@PathParam("id") long id, @PathParam("item") long item) {
        items.remove(current.user(), id, item);
    }

    @PUT
    @Path("{id}/recipes/{recipe}")
    @Operation(value = "Put a recipe on a shopping list, or change how much of it", status = 204)
    public void addRecipe(
            @PathParam("id") long id,
            @PathParam("recipe") long recipe,
            @QueryParam("key") @Nullable String key,
            @QueryParam("servings") @DefaultValue("") String servings,
            @QueryParam("scale") @DefaultValue("") String scale) {
        listedRecipes.put(current.user(), Optional.of(id), recipeService.ref(recipe, key), servings, scale);
    }

    @DELETE
    @Path("{id}/recipes/{recipe}")
    @Operation(value = "Take a recipe off a shopping list", status = 204)
    public void removeRecipe(@PathParam("id") long id, @PathParam("recipe") long recipe) {
        listedRecipes.remove(current.user(), id, recipe);
    }

    @PUT
    @Path("{id}/meals")
    @Operation("Put on a shopping list the recipes of the meals that GET /meals lists for the same query")
    public ShoppingListContentJson addMeals(
            @PathParam("id") long id,
            @QueryParam("from") @DefaultValue("") String from,
            @QueryParam("to") @DefaultValue("") String to,
            @QueryParam("group_id") @DefaultValue("") String groupId) {
        mealShopping.addToList(current.user(), id, MealFilter.parse(current.user(), clock, from, to, groupId));
        return json(id);
    }

    private ShoppingListContentJson json(long id) {
        return readShoppingList(id, "written", "true");
    }

    private ShoppingListHead head(ShoppingList list) {
        return new ShoppingListHead(
                list.id(),
                list.name(language::translate),
                list.groupId().orElse(null),
                list.isFirst(),
                list.hasDefaultStaples(),
                list.staples(),
                list.version(),
                links.to("recipes.shoppingList", list.id()).absolute());
    }
}
