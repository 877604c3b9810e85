package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.blueprints.recipes.model.FavouriteService;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeChange;
import org.commonplace.blueprints.recipes.model.RecipeFilter;
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.blueprints.recipes.schema.RecipeJsonLdWriter;
import org.commonplace.blueprints.recipes.schema.SchemaRecipe;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.store.Listing;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.ReturnPath;
import org.commonplace.web.request.QueryParameters;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Controller
@Path("/recipes")
@ApplicationScoped
public class RecipeController extends KindController<Recipe, RecipeChange> {
    /** It fills whole rows of two, three and four. */
    private static final int GRID_SIZE = 24;

    @Inject
    RecipeService recipeService;

    @Inject
    RecipeQueryService recipes;

    @Inject
    FavouriteService favourites;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    ReturnPath returnPath;

    @Inject
    Pictures pictures;

    @Inject
    QueryParameters query;

    public record FavouriteForm(String next) implements Form {}

    @GET
    @Public
    @Cached
    public String index() {
        Viewer viewer = current.viewer();
        RecipeFilter filter = RecipeFilter.requested(query);
        Listing<Entry> listing = recipes.list(viewer, filter, pager.requested(GRID_SIZE));
        models.put("filter", filter)
                .put("listing", listing)
                .put("recipes", service.all(viewer, listing.items()).toList())
                .put("favourites", favourites.among(viewer, listing.items()))
                .put("tags", recipes.tags(viewer));
        return "recipes/index.jte";
    }

    @GET
    @Public
    @Cached
    @Path("{id}")
    @PublicWithKey
    public String recipe(@PathParam("id") long id) {
        Recipe recipe = withDiscussion(loadIntoModel(id));
        models.put(
                        "original",
                        entries.findListed(current.viewer(), recipe.origin().entryId()))
                .put("favourites", favourites.among(current.viewer(), List.of(recipe.entry())))
                .put("lists", current.viewer().user().map(lists::all).orElse(List.of()));
        return "recipes/recipe.jte";
    }

    @GET
    @Public
    @Path("{id}/cook")
    @PublicWithKey
    public String cook(@PathParam("id") long id) {
        loadIntoModel(id);
        return "recipes/cook.jte";
    }

    @GET
    @Public
    @Path("{id}/print")
    @PublicWithKey
    public String print(@PathParam("id") long id) {
        loadIntoModel(id);
        return "recipes/print.jte";
    }

    @POST
    @Path("{id}/copy")
    public Response copy(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return done(
                msg("Saved. This copy is yours to change."), recipeService.copy(current.user(), service.ref(id, key)));
    }

    @POST
    @Path("{id}/favourite")
    public Response favourite(@PathParam("id") long id, FavouriteForm form) {
        favourites.add(current.user(), id);
        return returnPath.redirectTo(form.next());
    }

    @POST
    @Path("{id}/unfavourite")
    public Response unfavourite(@PathParam("id") long id, FavouriteForm form) {
        favourites.remove(current.user(), id);
        return returnPath.redirectTo(form.next());
    }

    /** Fills the model that all views share: the recipe, the scale from the query, and unscaled JSON-LD for other apps. */
    private Recipe loadIntoModel(long id) {
        Recipe recipe = read(id, query.get("key").orElse(null));
        Entry entry = recipe.entry();
        String picture = recipe.photo()
                .map(photo -> pictures.link(photo.uuid(), Rendition.DISPLAY, entry.key())
                        .absolute())
                .orElse("");
        models.put("recipe", recipe)
                .put("portion", ScaledRecipe.requested(recipe.content(), query))
                .put(
                        "jsonLd",
                        RecipeJsonLdWriter.write(
                                new SchemaRecipe(entry.title(), entry.tags(), picture, recipe.content()),
                                entry.author().name(),
                                kinds.link(entry).absolute(),
                                entry.date()));
        return recipe;
    }
}
