package org.commonplace.blueprints.recipes;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeChange;
import org.commonplace.blueprints.recipes.model.RecipeImporter;
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.settings.Limits;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.JsonBodyParser;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.commonplace.web.request.RequestBodyReader;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Path("/v2/recipes")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class RecipesResource extends EntryResource<Recipe, RecipeJson> {
    @Inject
    RecipeQueryService recipeQueries;

    @Inject
    RecipeService recipeService;

    @Inject
    RecipeImporter importer;

    @Inject
    Pictures pictures;

    @Inject
    RequestBodyReader bodyReader;

    @Inject
    JsonBodyParser jsonBodies;

    @Inject
    Limits limits;

    public record RecipeList(
            Stream<RecipeJson> recipes,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    public record RecipeAddress(String url, Optional<Visibility> visibility) implements JsonInput {}

    @GET
    @Public
    @Operation(value = "List recipes, newest first", paged = true)
    public RecipeList list() {
        return page(Recipe.PUBLISHED, recipeQueries::all, RecipeList::new);
    }

    @POST
    @Operation(
            value = "Write a recipe. A line of ingredients or steps may be a plain string",
            status = 201,
            returns = RecipeJson.class)
    public Response create(RecipeChange change) {
        return created(recipeService.create(current.user(), change));
    }

    @POST
    @Path("import")
    @Operation(
            value = "Import the schema.org Recipe in a text/html body, or in the page at the url of a JSON body",
            takes = RecipeAddress.class,
            status = 201,
            returns = RecipeJson.class)
    public Response importRecipe(
            @QueryParam("url") @DefaultValue("") String savedFrom,
            @QueryParam("visibility") @DefaultValue("") String visibility,
            @QueryParam("photo") @DefaultValue("true") String photo,
            @HeaderParam("content-type") @DefaultValue("") String type,
            InputStream body)
            throws IOException {
        Visibility audience = Visibility.typed(visibility).orElse(Visibility.PUBLIC);
        boolean withPhoto = !photo.equals("false");
        if (JsonBodyParser.isJson(type)) {
            RecipeAddress page = jsonBodies.read(body, RecipeAddress.class);
            return created(importer.fromAddress(
                    current.user(),
                    page.url(),
                    new RecipeImporter.ImportOptions(page.visibility().orElse(audience), withPhoto)));
        }
        if (!RequestBodyReader.mediaType(type).matches("text/html|application/xhtml\\+xml")) {
            throw new NotSupportedException("Content-Type must be application/json or text/html");
        }
        byte[] page = bodyReader.readBytes(body, limits.pageBytes());
        return created(importer.fromPage(
                current.user(), () -> page, type, savedFrom, new RecipeImporter.ImportOptions(audience, withPhoto)));
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(
            value = "Read a recipe, scaled to servings or by a scale, in written, metric or us units",
            returns = RecipeJson.class)
    public Response read(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("servings") @DefaultValue("") String servings,
            @QueryParam("scale") @DefaultValue("") String scale,
            @QueryParam("units") @DefaultValue("") String units) {
        Recipe recipe = recipeQueries.read(current.viewer(), ref(id, key));
        ScaledRecipe portion = ScaledRecipe.asked(recipe.content(), servings, scale, units);
        return Response.ok(RecipeJson.of(recipe, portion, kinds, pictures))
                .tag(Versions.tag(recipe.entry()))
                .build();
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent", returns = RecipeJson.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            RecipeChange change) {
        return ok(recipeService.update(current.user(), ref(id, key), Versions.accepted(ifMatch), change));
    }

    @POST
    @Path("{id}/copies")
    @Operation(value = "Save a copy of your own, with credit", status = 201, returns = RecipeJson.class)
    public Response copy(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return created(recipeService.copy(current.user(), ref(id, key)));
    }

    private Response created(Recipe recipe) {
        return created(recipe, links.to(".read", recipe.entry().id()));
    }

    @Override
    protected EntryRef ref(long id, @Nullable String key) {
        return Recipe.ref(id, key);
    }

    @Override
    protected RecipeJson json(Recipe recipe) {
        return RecipeJson.of(
                recipe, new ScaledRecipe(recipe.content(), Fraction.ONE, UnitSystem.WRITTEN), kinds, pictures);
    }
}
