package org.commonplace.blueprints.recipes;

import static org.commonplace.core.i18n.Message.mark;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.FavouriteService;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeChange;
import org.commonplace.blueprints.recipes.model.RecipeFilter;
import org.commonplace.blueprints.recipes.model.RecipeImporter;
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.Listing;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.JsonBodyParser;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.json.Versions;
import org.commonplace.web.kind.JsonKindResource;
import org.commonplace.web.request.QueryParameters;
import org.commonplace.web.request.RequestBodyReader;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Path("/v2/recipes")
@ApplicationScoped
public class RecipesResource extends JsonKindResource<Recipe, RecipeChange, RecipeJson> {
    @Inject
    QueryParameters query;

    @Inject
    RecipeService recipeService;

    @Inject
    RecipeQueryService recipes;

    @Inject
    FavouriteService favourites;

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

    public record RecipeAddress(String url, Optional<Visibility> visibility, Optional<List<Long>> groupIds)
            implements JsonInput {}

    @GET
    @Public
    @Override
    @Operation(
            value = "List recipes, newest first. All filters that are given must match",
            paged = true,
            query = {
                @Operation.Query("q"),
                @Operation.Query("tag"),
                @Operation.Query("ingredient"),
                @Operation.Query(value = "max_minutes", type = int.class),
                @Operation.Query(value = "favourites", type = boolean.class)
            })
    public PagedJson<RecipeJson> list() {
        Listing<Entry> listing =
                recipes.list(current.viewer(), RecipeFilter.requested(query), pager.requested(Pager.ENTRIES));
        return pager.json(service.all(current.viewer(), listing.items()).map(this::json), listing);
    }

    @PUT
    @Path("{id}/favourite")
    @Operation(value = "Make a recipe one of your favourites", status = 204)
    public void favourite(@PathParam("id") long id) {
        favourites.add(current.user(), id);
    }

    @DELETE
    @Path("{id}/favourite")
    @Operation(value = "Take a recipe out of your favourites", status = 204)
    public void unfavourite(@PathParam("id") long id) {
        favourites.remove(current.user(), id);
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
            @QueryParam("group_ids") @DefaultValue("") String groupIds,
            @QueryParam("photo") @DefaultValue("true") String photo,
            @HeaderParam("content-type") @DefaultValue("") String type,
            InputStream body)
            throws IOException {
        AudienceForm audience = new AudienceForm(visibility, List.of(groupIds));
        boolean withPhoto = !photo.equals("false");
        if (JsonBodyParser.isJson(type)) {
            RecipeAddress page = jsonBodies.read(body, RecipeAddress.class);
            return created(importer.fromAddress(
                    current.user(),
                    page.url(),
                    new RecipeImporter.ImportOptions(
                            page.visibility().or(audience::toVisibility),
                            page.groupIds().or(audience::toGroupIds),
                            withPhoto)));
        }
        if (!RequestBodyReader.mediaType(type).matches("text/html|application/xhtml\\+xml")) {
            throw new NotSupportedException(mark("Content-Type must be application/json or text/html"));
        }
        byte[] page = bodyReader.readBytes(body, limits.pageBytes());
        return created(importer.fromPage(
                current.user(),
                () -> page,
                type,
                savedFrom,
                new RecipeImporter.ImportOptions(audience.toVisibility(), audience.toGroupIds(), withPhoto)));
    }

    @GET
    @Public
    @Override
    @Path("{id}")
    @Operation(
            value = "Read a recipe, scaled to servings or by a scale, in written, metric or us units",
            returns = RecipeJson.class,
            query = {@Operation.Query("servings"), @Operation.Query("scale"), @Operation.Query("units")})
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Recipe recipe = service.read(current.viewer(), ref(id, key));
        return Response.ok(RecipeJson.of(recipe, ScaledRecipe.requested(recipe.content(), query), kinds, pictures))
                .tag(Versions.tag(recipe.entry()))
                .build();
    }

    @POST
    @Path("{id}/copies")
    @Operation(value = "Save a copy of your own, with credit", status = 201, returns = RecipeJson.class)
    public Response copy(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return created(recipeService.copy(current.user(), ref(id, key)));
    }

    @Override
    protected RecipeJson json(Recipe recipe) {
        return RecipeJson.of(
                recipe, new ScaledRecipe(recipe.content(), Fraction.ONE, UnitSystem.WRITTEN), kinds, pictures);
    }
}
