package org.commonplace.blueprints.recipes.shopping;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.blueprints.recipes.model.RecipeQueryService;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Select;

/** Reads shopping lists on behalf of a member. A list stores recipes and not their ingredients, so it reflects later edits. */
@ApplicationScoped
public class ShoppingListQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    RecipeQueryService recipes;

    /** Returns the member's first list, and then the others and those of their groups, newest first. */
    public List<ShoppingList> all(User member) {
        return new Select<>(em, ShoppingList.class)
                .where(Owner.isOpenTo(member)).all().stream()
                        .sorted(Comparator.comparing(ShoppingList::isFirst)
                                .thenComparingLong(ShoppingList::id)
                                .reversed())
                        .toList();
    }

    public ShoppingList find(User member, long id) {
        return byId(id).where(Owner.isOpenTo(member)).first().orElseThrow(Refusal.Missing::new);
    }

    public Optional<ShoppingList> findFirst(User member) {
        return new Select<>(em, ShoppingList.class)
                .where("e.userId = :member and e.firstList = true", Map.of("member", member.id()))
                .first();
    }

    public ShoppingListView view(User member, long id, UnitSystem units) {
        return view(member, find(member, id), units);
    }

    /** The caller has checked that the member may read the list. */
    public ShoppingListView view(User member, ShoppingList list, UnitSystem units) {
        List<ListedRecipe> listed =
                recipesOn(list).where(RecipeQueryService.isNotInTrash()).all();
        List<IngredientTick> ticks = new Select<>(em, IngredientTick.class)
                .where(
                        "e.listedRecipeId in (select r.id from ListedRecipe r where r.listId = :list)",
                        Map.of("list", list.id()))
                .all();
        return new ShoppingListView(
                list,
                new ShoppingListView.Rows(listed, writtenOn(list).all(), ticks),
                recipes.visible(
                        member, listed.stream().map(row -> row.refFor(member)).toList()),
                units);
    }

    Select<ShoppingList> byId(long id) {
        return new Select<>(em, ShoppingList.class).where("e.id = :id", Map.of("id", id));
    }

    Select<ListedRecipe> recipesOn(ShoppingList list) {
        return new Select<>(em, ListedRecipe.class).where("e.listId = :list", Map.of("list", list.id()));
    }

    Select<WrittenItem> writtenOn(ShoppingList list) {
        return new Select<>(em, WrittenItem.class).where("e.listId = :list", Map.of("list", list.id()));
    }
}
