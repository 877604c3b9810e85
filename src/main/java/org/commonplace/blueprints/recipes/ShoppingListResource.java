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
import java.math.BigDecimal;
import java.util.List;
import org.commonplace.blueprints.recipes.amount.IngredientAggregator;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ShoppingListService;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Path("/v2/shopping-list")
@ApplicationScoped
public class ShoppingListResource extends ApiResource {
    @Inject
    RecipeService recipeService;

    @Inject
    ShoppingListService lists;

    @Inject
    Kinds kinds;

    public record PlannedJson(
            long id, String title, String url, @Nullable BigDecimal servings, BigDecimal scale) {}

    public record ShoppingListJson(List<PlannedJson> recipes, List<IngredientAggregator.Purchase> items)
            implements JsonOutput {}

    @GET
    @Operation("Read your shopping list, with like ingredients added up")
    public ShoppingListJson shoppingList(@QueryParam("units") @DefaultValue("written") String units) {
        ShoppingListService.ShoppingList list =
                lists.listFor(current.user(), ExternalNames.parse(UnitSystem.class, units, "units"));
        return new ShoppingListJson(
                list.recipes().stream()
                        .map(planned -> new PlannedJson(
                                planned.entry().id(),
                                planned.entry().title(),
                                kinds.link(planned.entry()).absolute(),
                                planned.portion().servings().orElse(null),
                                planned.portion().factor().decimal()))
                        .toList(),
                list.items());
    }

    @DELETE
    @Operation(value = "Empty your shopping list", status = 204)
    public void clearList() {
        lists.clear(current.user());
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Put a recipe on your shopping list, or change how much of it", status = 204)
    public void plan(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("servings") @DefaultValue("") String servings,
            @QueryParam("scale") @DefaultValue("") String scale) {
        lists.put(current.user(), recipeService.ref(id, key), servings, scale);
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Take a recipe off your shopping list", status = 204)
    public void unplan(@PathParam("id") long id) {
        lists.remove(current.user(), id);
    }
}
