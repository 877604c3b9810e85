package org.commonplace.blueprints.recipes.shopping;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Queries;
import org.commonplace.core.text.Texts;

/** Adds, ticks and removes the items of a shopping list. */
@ApplicationScoped
@Transactional
public class ShoppingItemService {
    private static final int MAX_ITEMS = 300;
    private static final int MAX_TEXT_LENGTH = 200;

    @PersistenceContext
    EntityManager em;

    @Inject
    ShoppingListService listService;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    Clock clock;

    public ShoppingItem add(User member, long listId, String text) {
        ShoppingList list = listService.lock(member, listId);
        String line = Texts.oneLine(text);
        new Problems()
                .check(!Texts.looksEmpty(line), "text", msg("Say what to buy"))
                .checkLength(
                        line,
                        MAX_TEXT_LENGTH,
                        "text",
                        msg("An item cannot be longer than {limit} characters", MAX_TEXT_LENGTH))
                .check(
                        lists.writtenOn(list).count() < MAX_ITEMS,
                        "text",
                        msg(
                                "A list cannot have more than {limit} items besides its recipes. Remove some first",
                                MAX_ITEMS))
                .refuseIfAny();
        WrittenItem item = new WrittenItem(list, line);
        em.persist(item);
        return item.toItem();
    }

    /** Takes the ticks by item id. One for an item that is no longer on the list is dropped. */
    public void tick(User member, long listId, Map<Long, Tick> ticks) {
        ShoppingListView view = lockAndView(member, listId);
        Instant now = clock.instant();
        ticks.forEach((id, tick) -> {
            view.writtenItem(id).ifPresent(item -> item.setUnlessChangedLater(tick.ticked(), tick.time(now)));
            for (ShoppingListView.Use use : view.usesOf(id)) {
                if (tick.appliesTo(use.recipe())) {
                    IngredientTick row = view.storedTick(use).orElseGet(() -> new IngredientTick(use.key()));
                    row.setUnlessChangedLater(tick.ticked(), tick.time(now));
                    em.persist(row);
                }
            }
        });
    }

    public void remove(User member, long listId, long itemId) {
        ShoppingListView view = lockAndView(member, listId);
        if (!view.item(itemId).written()) {
            throw new Refusal.Conflict(
                    msg("This item comes from a recipe. Tick it, make it a staple, or take the recipe off the list"));
        }
        view.writtenItem(itemId).ifPresent(em::remove);
    }

    /** Removes the written items that are ticked, and the recipes of which everything but the staples is ticked. */
    public void removeTicked(User member, long listId) {
        ShoppingListView view = lockAndView(member, listId);
        Map<ListedRecipe, Boolean> isBought = new HashMap<>();
        for (ShoppingItem item : view.toBuy()) {
            view.writtenItem(item.id()).filter(row -> item.ticked()).ifPresent(em::remove);
            view.usesOf(item.id()).forEach(use -> isBought.merge(use.recipe(), item.ticked(), Boolean::logicalAnd));
        }
        isBought.entrySet().stream().filter(Map.Entry::getValue).forEach(bought -> em.remove(bought.getKey()));
    }

    /** Removes every item and recipe, also those recipes that the member may not see. */
    public void clear(User member, long listId) {
        Map<String, Long> list = Map.of("list", listService.lock(member, listId).id());
        Queries.update(em, "delete from WrittenItem i where i.listId = :list", list);
        Queries.update(em, "delete from ListedRecipe r where r.listId = :list", list);
    }

    private ShoppingListView lockAndView(User member, long listId) {
        return lists.view(member, listService.lock(member, listId), UnitSystem.WRITTEN);
    }
}
