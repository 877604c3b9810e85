package org.commonplace.blueprints.recipes.shopping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.recipes.amount.Ingredient;
import org.commonplace.blueprints.recipes.amount.IngredientAggregator;
import org.commonplace.blueprints.recipes.amount.Staples;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.Recipe;
import org.commonplace.blueprints.recipes.model.ScaledRecipe;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.entry.Entry;

/** A shopping list as one member sees it. It has nothing of a recipe that the member may not see, not even its ingredients. */
public final class ShoppingListView {
    /** The ids of ingredients start here, above those of written items, and fit into 32 bits. */
    private static final long FIRST_INGREDIENT_ID = 1L << 30;

    private final ShoppingList list;
    private final List<Portion> recipes = new ArrayList<>();
    private final int hiddenRecipes;
    private final Map<Long, ShoppingItem> items = new LinkedHashMap<>();
    private final Map<Long, WrittenItem> written = new HashMap<>();
    private final Map<Long, List<Use>> uses = new HashMap<>();
    private final Map<IngredientTick.Key, IngredientTick> ticks;

    /** A recipe on the list, at its scale there. */
    public record Portion(Entry entry, ScaledRecipe scaled) {}

    /** One recipe's use of an ingredient. */
    record Use(ListedRecipe recipe, IngredientTick.Key key) {}

    /** The stored rows of a list. */
    record Rows(List<ListedRecipe> recipes, List<WrittenItem> items, List<IngredientTick> ticks) {}

    ShoppingListView(ShoppingList list, Rows rows, Map<Long, Recipe> visible, UnitSystem units) {
        this.list = list;
        ticks = rows.ticks().stream().collect(toMap(IngredientTick::key, tick -> tick));
        for (WrittenItem row : rows.items()) {
            ShoppingItem item = row.toItem();
            items.put(item.id(), item);
            written.put(item.id(), row);
        }
        IngredientAggregator aggregator = new IngredientAggregator();
        Map<String, Map<ListedRecipe, String>> linesByIngredient = new HashMap<>();
        for (ListedRecipe row : rows.recipes()) {
            Recipe recipe = visible.get(row.recipeId());
            if (recipe != null) {
                recipes.add(new Portion(recipe.entry(), new ScaledRecipe(recipe.content(), row.factor(), units)));
                for (Line line : recipe.content().ingredients()) {
                    String key = aggregator.add(Ingredient.parse(line.text()).times(row.factor()));
                    linesByIngredient
                            .computeIfAbsent(key, unused -> new HashMap<>())
                            .merge(row, line.text(), String::concat);
                }
            }
        }
        hiddenRecipes = rows.recipes().size() - recipes.size();
        Staples staples = new Staples(list.hasDefaultStaples(), list.staples());
        for (IngredientAggregator.Total total : aggregator.list(units)) {
            addIngredient(total, requireNonNull(linesByIngredient.get(total.key())), staples.contains(total));
        }
    }

    /** An ingredient has no row of its own, so its id comes from its name. It is then the same for every member, and after an edit. */
    private void addIngredient(IngredientAggregator.Total total, Map<ListedRecipe, String> lines, boolean staple) {
        long id = FIRST_INGREDIENT_ID + Math.floorMod(hash(total.key()), FIRST_INGREDIENT_ID);
        while (items.containsKey(id)) {
            id++;
        }
        // A tick is for the recipe's lines as they were, so an edit of the amount takes it off.
        List<Use> all = lines.entrySet().stream()
                .map(used -> new Use(
                        used.getKey(), new IngredientTick.Key(used.getKey().id(), hash(used.getValue()))))
                .toList();
        boolean ticked = all.stream()
                .allMatch(
                        use -> storedTick(use).filter(IngredientTick::isTicked).isPresent());
        uses.put(id, all);
        items.put(id, new ShoppingItem(id, total.name(), total.amounts(), total.text(), ticked, staple, false));
    }

    private static long hash(String text) {
        return ByteBuffer.wrap(Secrets.sha256().digest(text.getBytes(UTF_8))).getLong();
    }

    public ShoppingList list() {
        return list;
    }

    public List<Portion> recipes() {
        return List.copyOf(recipes);
    }

    /** The number of recipes on the list that the member may not see. */
    public int hiddenRecipes() {
        return hiddenRecipes;
    }

    /** Returns the written items in the order in which they were added, and then the ingredients in alphabetical order. */
    public List<ShoppingItem> items() {
        return List.copyOf(items.values());
    }

    public List<ShoppingItem> toBuy() {
        return items.values().stream().filter(item -> !item.staple()).toList();
    }

    public List<ShoppingItem> staples() {
        return items.values().stream().filter(ShoppingItem::staple).toList();
    }

    public ShoppingItem item(long id) {
        return Optional.ofNullable(items.get(id)).orElseThrow(Refusal.Missing::new);
    }

    Optional<WrittenItem> writtenItem(long id) {
        return Optional.ofNullable(written.get(id));
    }

    List<Use> usesOf(long itemId) {
        return uses.getOrDefault(itemId, List.of());
    }

    Optional<IngredientTick> storedTick(Use use) {
        return Optional.ofNullable(ticks.get(use.key()));
    }
}
