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
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ShoppingListService;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Controller
@Path("/recipes/shopping")
@ApplicationScoped
public class ShoppingListController extends PageController {
    @Inject
    RecipeService recipeService;

    @Inject
    ShoppingListService lists;

    public record PlanForm(String servings, String scale) implements Form {}

    @GET
    public String shopping(@QueryParam("units") @DefaultValue("written") String word) {
        UnitSystem units = ExternalNames.parse(UnitSystem.class, word, "units");
        models.put("list", lists.listFor(current.user(), units)).put("units", units);
        return "recipes/shopping.jte";
    }

    @POST
    @Path("{id}")
    public Response plan(@PathParam("id") long id, @QueryParam("key") @Nullable String key, PlanForm form) {
        lists.put(current.user(), recipeService.ref(id, key), form.servings(), form.scale());
        return done(msg("It is on your shopping list."), links.to(".shopping"));
    }

    @POST
    @Path("{id}/remove")
    public Response unplan(@PathParam("id") long id) {
        lists.remove(current.user(), id);
        return links.to(".shopping").redirect();
    }

    @POST
    @Path("clear")
    public Response clear() {
        lists.clear(current.user());
        return links.to(".shopping").redirect();
    }
}
