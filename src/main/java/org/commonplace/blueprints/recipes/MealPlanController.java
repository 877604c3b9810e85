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
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.commonplace.blueprints.recipes.meals.Meal;
import org.commonplace.blueprints.recipes.meals.MealDates;
import org.commonplace.blueprints.recipes.meals.MealFilter;
import org.commonplace.blueprints.recipes.meals.MealForm;
import org.commonplace.blueprints.recipes.meals.MealQueryService;
import org.commonplace.blueprints.recipes.meals.MealService;
import org.commonplace.blueprints.recipes.meals.MealShoppingService;
import org.commonplace.blueprints.recipes.meals.MealView;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeFilter;
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.TypedNumber;
import org.commonplace.blueprints.recipes.shopping.ShoppingListChange;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.store.Listing;
import org.commonplace.kit.Link;
import org.commonplace.web.Pager;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.request.QueryParameters;

@RecipesBinding
@Controller
@Path("/recipes/meals")
@ApplicationScoped
public class MealPlanController extends PageController {
    private static final int CHOICES_PER_PAGE = 8;

    /** The value of {@code list_id} that asks for a new list. A group's id can follow it. */
    private static final String NEW_LIST = "new";

    @Inject
    MealService mealService;

    @Inject
    MealQueryService meals;

    @Inject
    MealShoppingService mealShopping;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    RecipeService recipeService;

    @Inject
    RecipeQueryService recipes;

    @Inject
    QueryParameters query;

    @Inject
    Pager pager;

    @Inject
    RequestLanguage language;

    @Inject
    Clock clock;

    public record WeekForm(String week, String groupId, String listId) implements Form {}

    @GET
    public String mealPlan(
            @QueryParam("week") @DefaultValue("") String week,
            @QueryParam("group_id") @DefaultValue("") String groupId) {
        MealFilter filter = MealFilter.week(current.user(), clock, language.formats(), week, groupId);
        models.put("week", filter)
                .put("today", MealDates.today(current.user(), clock))
                .put("meals", meals.list(current.user(), filter))
                .put("lists", lists.all(current.user()));
        return "recipes/meals.jte";
    }

    @POST
    @Path("shopping")
    public Response shopForWeek(WeekForm form) {
        MealFilter week = MealFilter.week(current.user(), clock, language.formats(), form.week(), form.groupId());
        return forms.attempt(
                () -> done(
                        msg("The week's recipes are on this list."),
                        links.to(".shoppingList", addToList(week, form.listId()))),
                () -> mealPlan(form.week(), form.groupId()));
    }

    private long addToList(MealFilter week, String choice) {
        if (choice.startsWith(NEW_LIST)) {
            String name =
                    language.translate(msg("Week of {date}", language.formats().fields("MMMd", week.from())));
            Optional<Long> groupId = TypedNumber.groupId(choice.substring(NEW_LIST.length()));
            return mealShopping.addToNewList(current.user(), ShoppingListChange.named(name, groupId), week);
        }
        Message noList = msg("Choose a shopping list");
        long id =
                TypedNumber.parse(choice, "list_id", noList).orElseThrow(() -> new Refusal.Invalid("list_id", noList));
        mealShopping.addToList(current.user(), id, week);
        return id;
    }

    @GET
    @Path("new")
    public String newMeal() {
        UnaryOperator<String> asked = name -> query.get(name).orElse("");
        return chooser(new MealForm(
                query.get("date").orElse(MealDates.today(current.user(), clock).toString()),
                asked.apply("recipe_id"),
                asked.apply("key"),
                "",
                asked.apply("servings"),
                asked.apply("group_id")));
    }

    @POST
    @Path("new")
    public Response addMeal(MealForm form) {
        return forms.attempt(
                () -> done(msg("It is in the plan."), weekOf(mealService.create(current.user(), form.toChange()))),
                () -> chooser(form));
    }

    /** Shows the recipe that has been chosen, or else those that the query finds. */
    private String chooser(MealForm form) {
        List<Recipe> chosen = List.copyOf(
                recipes.visible(current.user(), form.recipe().stream().toList()).values());
        RecipeFilter filter = RecipeFilter.requested(query);
        Optional<Listing<Entry>> listing = chosen.isEmpty()
                ? Optional.of(recipes.list(current.viewer(), filter, pager.requested(CHOICES_PER_PAGE)))
                : Optional.empty();
        models.put("form", form)
                .put("filter", filter)
                .put("listing", listing)
                .put(
                        "recipes",
                        listing.map(found -> recipeService
                                        .all(current.viewer(), found.items())
                                        .toList())
                                .orElse(chosen));
        return "recipes/newMeal.jte";
    }

    @GET
    @Path("{id}")
    public String meal(@PathParam("id") long id) {
        MealView view = meals.find(current.user(), id);
        return editor(view, MealForm.of(view.meal()));
    }

    @POST
    @Path("{id}")
    public Response saveMeal(@PathParam("id") long id, MealForm form) {
        return forms.attempt(
                () -> done(msg("Saved."), weekOf(mealService.update(current.user(), id, form.toChange()))),
                () -> editor(meals.find(current.user(), id), form));
    }

    @POST
    @Path("{id}/remove")
    public Response removeMeal(@PathParam("id") long id) {
        return done(msg("It is no longer in the plan."), weekOf(mealService.delete(current.user(), id)));
    }

    private String editor(MealView view, MealForm form) {
        models.put("view", view).put("form", form);
        return "recipes/meal.jte";
    }

    /** A group's meal leads back to that group's plan, so that the next meal is added there too. */
    private Link weekOf(Meal meal) {
        return links.to(".mealPlan")
                .query("week", language.formats().startOfWeek(meal.date()))
                .query("group_id", meal.groupId().orElse(null));
    }
}
