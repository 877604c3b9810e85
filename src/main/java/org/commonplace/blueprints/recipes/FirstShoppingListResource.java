package org.commonplace.blueprints.recipes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.shopping.ListedRecipeService;
import org.commonplace.blueprints.recipes.shopping.PlannedJson;
import org.commonplace.blueprints.recipes.shopping.ShoppingItemService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Path("/v2/shopping-list")
@ApplicationScoped
public class FirstShoppingListResource extends ApiResource {
    @Inject
    RecipeService recipeService;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    ListedRecipeService listedRecipes;

    @Inject
    ShoppingItemService items;

    @Inject
    Kinds kinds;

    public record Purchase(String name, List<String> amounts, String text) {}

    public record ShoppingListJson(List<PlannedJson> recipes, List<Purchase> items) implements JsonOutput {}

    @GET
    @Operation("Read your first shopping list, with like ingredients added up")
    public ShoppingListJson shoppingList(@QueryParam("units") @DefaultValue("written") String units) {
        UnitSystem system = ExternalNames.parse(UnitSystem.class, units, "units");
        return lists.findFirst(current.user())
                .map(list -> lists.view(current.user(), list, system))
                .map(view -> new ShoppingListJson(
                        PlannedJson.of(view, kinds),
                        view.items().stream()
                                .map(item -> new Purchase(item.name(), item.amounts(), item.text()))
                                .toList()))
                .orElseGet(() -> new ShoppingListJson(List.of(), List.of()));
    }

    @DELETE
    @Operation(value = "Empty your first shopping list", status = 204)
    public void clearList() {
        lists.findFirst(current.user()).ifPresent(list -> items.clear(current.user(), list.id()));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Put a recipe on your first shopping list, or change how much of it", status = 204)
    public void plan(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("servings") @DefaultValue("") String servings,
            @QueryParam("scale") @DefaultValue("") String scale) {
        listedRecipes.put(current.user(), Optional.empty(), recipeService.ref(id, key), servings, scale);
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Take a recipe off your first shopping list", status = 204)
    public void unplan(@PathParam("id") long id) {
        lists.findFirst(current.user()).ifPresent(list -> listedRecipes.remove(current.user(), list.id(), id));
    }
}
