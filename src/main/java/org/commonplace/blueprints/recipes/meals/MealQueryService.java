package org.commonplace.blueprints.recipes.meals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Select;

/** Reads meal plans on behalf of a member. A meal whose recipe is in the bin is left out, and is back when the recipe is. */
@ApplicationScoped
public class MealQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    RecipeQueryService recipes;

    /** Lists the meals by date, and those of one day in the order in which they were planned. */
    public List<MealView> list(User member, MealFilter filter) {
        Select<Meal> meals = current()
                .where(Owner.isOpenTo(member))
                .where(
                        "e.plannedOn between :earliest and :latest",
                        Map.of("earliest", filter.from(), "latest", filter.to()));
        filter.owner().ifPresent(owner -> meals.where(owner.owns()));
        return views(member, meals.all());
    }

    public List<MealView> all(User member) {
        return list(member, new MealFilter(MealDates.FIRST, MealDates.LAST, Optional.empty()));
    }

    public MealView find(User member, long id) {
        return views(member, byId(id).where(Owner.isOpenTo(member)).all()).stream()
                .findFirst()
                .orElseThrow(Refusal.Missing::new);
    }

    Select<Meal> byId(long id) {
        return current().where("e.id = :id", Map.of("id", id));
    }

    Select<Meal> current() {
        return new Select<>(em, Meal.class).where(RecipeQueryService.isNotInTrash());
    }

    private List<MealView> views(User member, List<Meal> meals) {
        Map<Long, Recipe> visible = recipes.visible(
                member,
                meals.stream().flatMap(meal -> meal.recipeFor(member).stream()).toList());
        return meals.stream()
                .sorted(Comparator.comparing(Meal::date))
                .map(meal -> new MealView(meal, meal.recipeFor(member).map(ref -> visible.get(ref.id()))))
                .toList();
    }
}
