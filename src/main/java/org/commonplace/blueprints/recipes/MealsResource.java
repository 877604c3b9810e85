package org.commonplace.blueprints.recipes;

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
import java.util.Optional;
import org.commonplace.blueprints.recipes.meals.Meal;
import org.commonplace.blueprints.recipes.meals.MealChange;
import org.commonplace.blueprints.recipes.meals.MealFilter;
import org.commonplace.blueprints.recipes.meals.MealQueryService;
import org.commonplace.blueprints.recipes.meals.MealService;
import org.commonplace.blueprints.recipes.meals.MealView;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.core.entry.Entry;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@RecipesBinding
@Path("/v2/meals")
@ApplicationScoped
public class MealsResource extends ApiResource {
    @Inject
    MealService mealService;

    @Inject
    MealQueryService meals;

    @Inject
    Kinds kinds;

    @Inject
    Clock clock;

    /** The recipe's id, title and URL are null if the meal has no recipe, or if {@code recipeHidden} is true. */
    public record MealJson(
            long id,
            String date,
            @Nullable Long groupId,
            @Nullable Long recipeId,
            @Nullable String title,
            @Nullable String recipeUrl,
            boolean recipeHidden,
            @Nullable String text,
            @Nullable Integer servings)
            implements JsonOutput {}

    public record MealList(List<MealJson> meals) implements JsonOutput {}

    @GET
    @Operation(
            "List the meals of your own plan and of your groups' plans by date; group_id is one group, or none for your own")
    public MealList listMeals(
            @QueryParam("from") @DefaultValue("") String from,
            @QueryParam("to") @DefaultValue("") String to,
            @QueryParam("group_id") @DefaultValue("") String groupId) {
        MealFilter filter = MealFilter.parse(current.user(), clock, from, to, groupId);
        return new MealList(
                meals.list(current.user(), filter).stream().map(this::json).toList());
    }

    @POST
    @Operation(value = "Plan a meal: a date, and a recipe or a text", status = 201, returns = MealJson.class)
    public Response createMeal(MealChange change) {
        long id = mealService.create(current.user(), change).id();
        return links.to(".readMeal", id).created(readMeal(id)).build();
    }

    @GET
    @Path("{id}")
    @Operation("Read one meal")
    public MealJson readMeal(@PathParam("id") long id) {
        return json(meals.find(current.user(), id));
    }

    @PUT
    @Path("{id}")
    @Operation("Change a meal's date, recipe, text or servings")
    public MealJson updateMeal(@PathParam("id") long id, MealChange change) {
        mealService.update(current.user(), id, change);
        return readMeal(id);
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Remove a meal from its plan", status = 204)
    public void deleteMeal(@PathParam("id") long id) {
        mealService.delete(current.user(), id);
    }

    private MealJson json(MealView view) {
        Meal meal = view.meal();
        Optional<Entry> recipe = view.recipe().map(Recipe::entry);
        return new MealJson(
                meal.id(),
                meal.date().toString(),
                meal.groupId().orElse(null),
                recipe.map(Entry::id).orElse(null),
                recipe.map(Entry::title).orElse(null),
                recipe.map(entry -> kinds.link(entry).absolute()).orElse(null),
                view.isRecipeHidden(),
                meal.text().isEmpty() ? null : meal.text(),
                meal.servings().orElse(null));
    }
}
