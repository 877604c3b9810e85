package org.commonplace.blueprints.recipes.meals;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.FavouriteService;
import org.commonplace.blueprints.recipes.shopping.ShoppingList;
import org.commonplace.blueprints.recipes.shopping.ShoppingListQueryService;
import org.commonplace.blueprints.recipes.shopping.ShoppingListView;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.i18n.Message;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.entry.MemberFiles;

/** Writes the shopping lists, the meal plans and the favourites into a member's export, as that member sees them. */
@ApplicationScoped
public class KitchenExporter {
    @Inject
    ShoppingListQueryService lists;

    @Inject
    MealQueryService meals;

    @Inject
    FavouriteService favourites;

    @Inject
    GroupQueryService groups;

    @Inject
    Kinds kinds;

    public void export(MemberFiles files) throws IOException {
        User member = files.member();
        Map<Long, String> groupNames = groups.namesFor(member).stream()
                .collect(toMap(GroupQueryService.GroupName::id, GroupQueryService.GroupName::name));
        for (ShoppingList list : lists.all(member)) {
            Map<String, Object> head = new HashMap<>(Map.of(
                    "title",
                    list.name(Message::toString),
                    "default_staples",
                    list.hasDefaultStaples(),
                    "staples",
                    list.staples()));
            list.groupId().map(groupNames::get).ifPresent(name -> head.put("group", name));
            files.markdown(
                    "kitchen/shopping-list-" + list.id() + ".md",
                    "shopping-list",
                    head,
                    markdown(lists.view(member, list, UnitSystem.WRITTEN)));
        }
        String planned =
                meals.all(member).stream().map(meal -> line(meal, groupNames)).collect(joining());
        if (!planned.isEmpty()) {
            files.markdown("kitchen/meals.md", "meals", Map.of("title", "Meal plan"), planned);
        }
        String marked = favourites.all(member).stream()
                .map(entry -> "- " + link(entry) + "\n")
                .collect(joining());
        if (!marked.isEmpty()) {
            files.markdown("kitchen/favourites.md", "favourites", Map.of("title", "Favourite recipes"), marked);
        }
    }

    private String markdown(ShoppingListView view) {
        String items = view.items().stream()
                .map(item ->
                        (item.ticked() ? "- [x] " : "- [ ] ") + item.text() + (item.staple() ? " (staple)\n" : "\n"))
                .collect(joining());
        String recipes = view.recipes().stream()
                .map(portion -> "- " + link(portion.entry()) + " × "
                        + portion.scaled().factor().decimal().toPlainString() + "\n")
                .collect(joining());
        return recipes.isEmpty() ? items : items + "\n## Recipes\n\n" + recipes;
    }

    private String line(MealView view, Map<Long, String> groupNames) {
        Meal meal = view.meal();
        return Stream.of(
                        view.recipe().map(recipe -> link(recipe.entry())),
                        Optional.of("a recipe that you cannot see").filter(text -> view.isRecipeHidden()),
                        Optional.of(meal.text()).filter(text -> !text.isEmpty()),
                        meal.servings().map(servings -> "for " + servings),
                        meal.groupId().map(groupNames::get).map(name -> "in the plan of " + name))
                .flatMap(Optional::stream)
                .collect(joining(", ", "- " + meal.date() + ": ", "\n"));
    }

    private String link(Entry recipe) {
        return "[" + recipe.title().replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]("
                + kinds.link(recipe).absolute() + ")";
    }
}
