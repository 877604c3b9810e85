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
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeChange;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.blueprints.recipes.schema.RecipeJsonLdWriter;
import org.commonplace.blueprints.recipes.schema.SchemaRecipe;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Rendition;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.request.QueryParameters;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Controller
@Path("/recipes")
@ApplicationScoped
public class RecipeController extends KindController<Recipe, RecipeChange> {
    @Inject
    RecipeService recipeService;

    @Inject
    Pictures pictures;

    @Inject
    QueryParameters query;

    @GET
    @Public
    @Cached
    public String index() {
        loadListing(service.published(), Pager.TIMELINE);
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
                "original", entries.findListed(current.viewer(), recipe.origin().entryId()));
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
