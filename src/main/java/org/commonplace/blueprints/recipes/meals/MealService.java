package org.commonplace.blueprints.recipes.meals;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.blueprints.recipes.model.OwnerService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.group.GroupSignals;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;

/** Plans, changes and removes meals. Every member of a group may do all of this in the group's plan. */
@ApplicationScoped
@Transactional
public class MealService {
    private static final int MAX_MEALS_PER_DAY = 20;
    private static final int MAX_TEXT_LENGTH = 200;

    @PersistenceContext
    EntityManager em;

    @Inject
    MealQueryService meals;

    @Inject
    OwnerService owners;

    @Inject
    RecipeService recipeService;

    @Inject
    Entries entries;

    public Meal create(User member, MealChange change) {
        LocalDate date = MealDates.parse(change.date().orElse(""), "date");
        Meal meal = new Meal(owners.lock(member, Optional.ofNullable(change.groupId())), date);
        apply(member, change, meal);
        em.persist(meal);
        return meal;
    }

    public Meal update(User member, long id, MealChange change) {
        Meal meal = owners.lockAndFind(member, meals.byId(id));
        apply(member, change, meal);
        return meal;
    }

    public Meal delete(User member, long id) {
        Meal meal = owners.lockAndFind(member, meals.byId(id));
        em.remove(meal);
        return meal;
    }

    void onGroupDeleted(@Observes GroupSignals.GroupDeleted deleted) {
        owners.transferToManager(Meal.class, deleted.id());
    }

    private void apply(User member, MealChange change, Meal meal) {
        LocalDate date =
                change.date().map(text -> MealDates.parse(text, "date")).orElse(meal.date());
        String text = change.text().map(sent -> Texts.oneLine(sent.orElse(""))).orElse(meal.text());
        Optional<Long> servings = change.servings().orElse(meal.servings().map(Integer::longValue));
        Long recipeId = change.recipeId();
        boolean staysOnItsDay = em.contains(meal) && date.equals(meal.date());
        new Problems()
                .check(
                        recipeId != null || meal.hasRecipe() || !Texts.looksEmpty(text),
                        "text",
                        msg("Choose a recipe, or say what the meal is"))
                .checkLength(
                        text,
                        MAX_TEXT_LENGTH,
                        "text",
                        msg("This cannot be longer than {limit} characters", MAX_TEXT_LENGTH))
                .check(
                        servings.orElse(1L) >= 1 && servings.orElse(1L) <= RecipeContent.MAX_SERVINGS,
                        "servings",
                        badServings())
                .check(
                        staysOnItsDay || countOn(meal.owner(), date) < MAX_MEALS_PER_DAY,
                        "date",
                        msg("A plan cannot have more than {limit} meals on one day", MAX_MEALS_PER_DAY))
                .refuseIfAny();
        if (recipeId != null) {
            // A client that sends back what it has read need not send the key again.
            String key = meal.recipeFor(member)
                    .filter(before -> before.id() == recipeId)
                    .map(EntryRef::key)
                    .orElse(change.recipeKey());
            meal.setRecipe(member, entries.findAndLock(Viewer.of(member), recipeService.ref(recipeId, key)));
        }
        meal.revise(date, text, servings.map(Long::intValue));
    }

    private long countOn(Owner owner, LocalDate date) {
        return meals.current()
                .where(owner.owns())
                .where("e.plannedOn = :planned", Map.of("planned", date))
                .count();
    }

    static Message badServings() {
        return msg("Servings must be a whole number from 1 to {max}", RecipeContent.MAX_SERVINGS);
    }
}
