package org.commonplace.blueprints.recipes.shopping;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.blueprints.recipes.model.RecipeBody;
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.blueprints.recipes.model.RecipeService;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;

/** Puts recipes on shopping lists, and takes them off. */
@ApplicationScoped
@Transactional
public class ListedRecipeService {
    private static final int MAX_RECIPES = 50;

    @PersistenceContext
    EntityManager em;

    @Inject
    ShoppingListService listService;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    RecipeService recipeService;

    @Inject
    RecipeQueryService recipes;

    @Inject
    Entries entries;

    /** Uses the member's first list if no list is named, and returns the list's id. A recipe that is already there gets the new scale. */
    public long put(User member, Optional<Long> listId, EntryRef ref, String servings, String scale) {
        ShoppingList list = listService.lock(member, listId.orElseGet(() -> listService.firstId(member)));
        Entry entry = entries.findAndLock(Viewer.of(member), ref);
        RecipeContent content =
                RecipeBody.join(entry, em.find(RecipeBody.class, entry.id())).content();
        store(
                member,
                list,
                entry,
                ScaledRecipe.asked(content, servings, scale, "").factor());
        requireWithinLimit(list);
        return list.id();
    }

    /** Puts all of the recipes on the list at these scales, or none of them. */
    public void putAll(User member, long listId, List<ShoppingListView.Portion> portions) {
        ShoppingList list = listService.lock(member, listId);
        requireWithinLimit(portions.size());
        portions.stream()
                .sorted(Comparator.comparingLong(portion -> portion.entry().id()))
                .forEach(portion -> {
                    EntryRef ref = recipeService.ref(
                            portion.entry().id(), portion.entry().key());
                    store(
                            member,
                            list,
                            entries.findAndLock(Viewer.of(member), ref),
                            portion.scaled().factor());
                });
        requireWithinLimit(list);
    }

    /** Nothing happens to a recipe that someone else added and that the member may not see, so that its id cannot be guessed. */
    public void remove(User member, long listId, long recipeId) {
        find(listService.lock(member, listId), recipeId)
                .filter(row -> row.isAddedBy(member)
                        || !recipes.visible(member, List.of(row.refFor(member))).isEmpty())
                .ifPresent(em::remove);
    }

    /** If more of a recipe is needed than before, its row is replaced, and so its ingredients are no longer ticked. */
    private void store(User member, ShoppingList list, Entry recipe, Fraction factor) {
        Optional<ListedRecipe> before = find(list, recipe.id());
        if (before.isPresent() && factor.compareTo(before.get().factor()) <= 0) {
            before.get().reduce(member, recipe, factor);
        } else {
            before.ifPresent(em::remove);
            em.flush(); // Hibernate would otherwise insert the new row before it deletes the old one.
            em.persist(new ListedRecipe(list, member, recipe, factor));
        }
    }

    private Optional<ListedRecipe> find(ShoppingList list, long recipeId) {
        return lists.recipesOn(list)
                .where("e.recipeId = :recipe", Map.of("recipe", recipeId))
                .first();
    }

    private void requireWithinLimit(ShoppingList list) {
        requireWithinLimit(
                lists.recipesOn(list).where(RecipeQueryService.isNotInTrash()).count());
    }

    private static void requireWithinLimit(long count) {
        if (count > MAX_RECIPES) {
            throw new Refusal.Invalid(
                    "servings",
                    msg("A shopping list cannot have more than {limit} recipes. Empty it first", MAX_RECIPES));
        }
    }
}
