package org.commonplace.blueprints.recipes;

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
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.blueprints.recipes.schema.RecipeJsonLdWriter;
import org.commonplace.blueprints.recipes.schema.SchemaRecipe;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Rendition;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.page.PageController;
import org.commonplace.web.request.QueryParameters;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Controller
@Path("/recipes")
@ApplicationScoped
public class RecipeController extends PageController {
    @Inject
    RecipeQueryService recipeQueries;

    @Inject
    RecipeService recipeService;

    @Inject
    Entries entries;

    @Inject
    Kinds kinds;

    @Inject
    Pictures pictures;

    @Inject
    Pager pager;

    @Inject
    QueryParameters query;

    @GET
    @Public
    @Cached
    public String index() {
        models.put("listing", entries.list(current.viewer(), Recipe.PUBLISHED, pager.requested(Pager.TIMELINE)));
        return "recipes/index.jte";
    }

    @GET
    @Public
    @Cached
    @Path("{id}")
    public String recipe(@PathParam("id") long id) {
        Recipe recipe = loadIntoModel(id);
        models.put(
                "original", entries.findListed(current.viewer(), recipe.origin().entryId()));
        return "recipes/recipe.jte";
    }

    @GET
    @Public
    @Path("{id}/cook")
    public String cook(@PathParam("id") long id) {
        loadIntoModel(id);
        return "recipes/cook.jte";
    }

    @GET
    @Public
    @Path("{id}/print")
    public String print(@PathParam("id") long id) {
        loadIntoModel(id);
        return "recipes/print.jte";
    }

    @POST
    @Path("{id}/copy")
    public Response copy(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return done(
                "Saved. This copy is yours to change.",
                kinds.link(
                        recipeService.copy(current.user(), Recipe.ref(id, key)).entry()));
    }

    /** Fills the model that all views share: the recipe, the scale from the query, and unscaled JSON-LD for other apps. */
    private Recipe loadIntoModel(long id) {
        Recipe recipe = recipeQueries.read(
                current.viewer(), Recipe.ref(id, query.get("key").orElse(null)));
        Entry entry = recipe.entry();
        String picture = recipe.photo()
                .map(photo -> pictures.link(photo.uuid(), Rendition.DISPLAY, entry.key())
                        .absolute())
                .orElse("");
        models.put("recipe", recipe)
                .put(
                        "portion",
                        ScaledRecipe.asked(
                                recipe.content(),
                                query.get("servings").orElse(""),
                                query.get("scale").orElse(""),
                                query.get("units").orElse("")))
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
