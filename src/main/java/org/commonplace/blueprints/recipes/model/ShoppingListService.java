package org.commonplace.blueprints.recipes.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.amount.Ingredient;
import org.commonplace.blueprints.recipes.amount.IngredientAggregator;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Manages each member's shopping list. A list stores recipes and not their ingredients, so it reflects later edits. */
@ApplicationScoped
@Transactional
public class ShoppingListService {
    private static final int MAX_RECIPES = 50;

    @PersistenceContext
    EntityManager em;

    @Inject
    RecipeService recipeService;

    @Inject
    Entries entries;

    @Inject
    UserService users;

    public record Planned(Entry entry, ScaledRecipe portion) {}

    public record ShoppingList(List<Planned> recipes, List<IngredientAggregator.Purchase> items) {}

    /** Omits recipes that the member may no longer see. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public ShoppingList listFor(User member, UnitSystem units) {
        List<Planned> recipes = rows(member).all().stream()
                .flatMap(row -> planned(member, row, units))
                .toList();
        IngredientAggregator aggregator = new IngredientAggregator();
        recipes.forEach(planned -> planned.portion()
                .content()
                .ingredients()
                .forEach(line -> aggregator.add(
                        Ingredient.parse(line.text()).times(planned.portion().factor()))));
        return new ShoppingList(recipes, aggregator.list(units));
    }

    /** Adding a recipe that is already on the list changes its scale. */
    public void put(User member, EntryRef ref, String servings, String scale) {
        users.lock(member);
        Entry entry = entries.findAndLock(Viewer.of(member), ref);
        RecipeContent content =
                RecipeBody.join(entry, em.find(RecipeBody.class, entry.id())).content();
        remove(member, ref.id());
        if (rows(member)
                        .where(
                                "exists (select r.id from Entry r where r.id = e.recipeId and r.deletedAt is null)",
                                Map.of())
                        .count()
                >= MAX_RECIPES) {
            throw new Refusal.Invalid(
                    "servings",
                    msg("A shopping list cannot have more than {limit} recipes. Empty it first", MAX_RECIPES));
        }
        em.persist(new PlannedRecipe(
                member,
                recipeService.ref(entry.id(), entry.key()),
                ScaledRecipe.asked(content, servings, scale, "").factor()));
    }

    public void remove(User member, long recipeId) {
        Queries.update(
                em,
                "delete from PlannedRecipe p where p.userId = :member and p.recipeId = :recipe",
                Map.of("member", member.id(), "recipe", recipeId));
    }

    public void clear(User member) {
        Queries.update(em, "delete from PlannedRecipe p where p.userId = :member", Map.of("member", member.id()));
    }

    private Stream<Planned> planned(User member, PlannedRecipe row, UnitSystem units) {
        try {
            Recipe recipe = recipeService.read(Viewer.of(member), row.ref());
            return Stream.of(new Planned(recipe.entry(), new ScaledRecipe(recipe.content(), row.factor(), units)));
        } catch (Refusal.Missing hidden) {
            return Stream.empty();
        }
    }

    private Select<PlannedRecipe> rows(User member) {
        return new Select<>(em, PlannedRecipe.class).where("e.userId = :member", Map.of("member", member.id()));
    }
}
