package org.commonplace.blueprints.recipes.meals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.blueprints.recipes.shopping.ShoppingItemService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListChange;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.group.GroupService;
import org.commonplace.web.entry.Samples;

/** Puts the sample members into a group that has a meal plan and a shopping list. */
@ApplicationScoped
public class SampleKitchen {
    @Inject
    GroupService groups;

    @Inject
    MealService meals;

    @Inject
    MealShoppingService shopping;

    @Inject
    ShoppingItemService items;

    @Inject
    Clock clock;

    /** Plans one recipe a day, from today on. */
    public void add(Samples.Cast cast, List<Entry> recipes) {
        User cook = cast.cook();
        long group = groups.create(cook, "Sample household").id();
        groups.addMember(cook, group, cast.walker());
        groups.addMember(cook, group, cast.coder());
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
        for (int day = 0; day < recipes.size(); day++) {
            meals.create(
                    cook,
                    new MealChange(
                            Optional.of(today.plusDays(day).toString()),
                            recipes.get(day).id(),
                            null,
                            Optional.empty(),
                            Optional.empty(),
                            group));
        }
        long list = shopping.addToNewList(
                cook,
                ShoppingListChange.named("Sample shopping", Optional.of(group)),
                new MealFilter(today, today.plusDays(recipes.size()), Optional.of(Owner.of(cook, Optional.of(group)))));
        items.add(cast.walker(), list, "Boot polish");
    }
}
