package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.TypedNumber;
import org.commonplace.blueprints.recipes.shopping.ListedRecipeService;
import org.commonplace.blueprints.recipes.shopping.ShoppingItemService;
import org.commonplace.blueprints.recipes.shopping.ShoppingList;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.jspecify.annotations.Nullable;

/** Serves the addresses that name no list. They stand for the member's first list, unless a form chooses another. */
@RecipesBinding
@Controller
@Path("/recipes/shopping")
@ApplicationScoped
public class FirstShoppingListController extends PageController {
    @Inject
    RecipeService recipeService;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    ListedRecipeService listedRecipes;

    @Inject
    ShoppingItemService items;

    public record PlanForm(String servings, String scale, String listId) implements Form {}

    @GET
    public String shopping(@QueryParam("units") @DefaultValue("written") String word) {
        UnitSystem units = ExternalNames.parse(UnitSystem.class, word, "units");
        Optional<ShoppingList> first = lists.findFirst(current.user());
        if (first.isEmpty()) {
            models.put("lists", lists.all(current.user()));
            return "recipes/lists.jte";
        }
        models.put("view", lists.view(current.user(), first.get(), units)).put("units", units);
        return "recipes/shopping.jte";
    }

    @POST
    @Path("{id}")
    public Response plan(@PathParam("id") long id, @QueryParam("key") @Nullable String key, PlanForm form) {
        long listId = listedRecipes.put(
                current.user(),
                TypedNumber.parse(form.listId(), "list_id", msg("Choose a shopping list")),
                recipeService.ref(id, key),
                form.servings(),
                form.scale());
        return done(msg("It is on your shopping list."), links.to(".shoppingList", listId));
    }

    @POST
    @Path("{id}/remove")
    public Response unplan(@PathParam("id") long id) {
        lists.findFirst(current.user()).ifPresent(list -> listedRecipes.remove(current.user(), list.id(), id));
        return links.to(".shopping").redirect();
    }

    @POST
    @Path("clear")
    public Response clear() {
        lists.findFirst(current.user()).ifPresent(list -> items.clear(current.user(), list.id()));
        return links.to(".shopping").redirect();
    }
}
