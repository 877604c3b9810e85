package org.commonplace.blueprints.recipes.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.blueprints.recipes.amount.IngredientWords;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.search.SearchConditions;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;

/** Finds the recipes that a viewer may see, by a filter or by their ids. */
@ApplicationScoped
public class RecipeQueryService {
    private static final int MAX_TAGS = 100;

    @Inject
    RecipeService recipeService;

    @Inject
    Entries entries;

    @Inject
    VisibilityRule rule;

    /** Lists the newest first. */
    public Listing<Entry> list(Viewer viewer, RecipeFilter filter, Paging paging) {
        EntryFilter published = filter.tag().isEmpty()
                ? recipeService.published()
                : recipeService.published().tagged(filter.tag());
        if (filter.equals(RecipeFilter.NONE)) {
            return entries.list(viewer, published, paging);
        }
        Select<Entry> recipes = entries.listed(viewer, published);
        if (!filter.q().isEmpty()) {
            recipes.where(SearchConditions.matching(filter.q()));
        }
        if (!filter.ingredient().isEmpty()) {
            recipes.where(withIngredients(filter.ingredient()));
        }
        filter.maxMinutes().ifPresent(minutes -> recipes.where("""
                e.id in (select r.id from RecipeBody r
                where coalesce(r.totalMinutes, coalesce(r.prepMinutes, 0) + coalesce(r.cookMinutes, 0)) between 1 and :minutes)""", Map.of("minutes", minutes.intValue())));
        if (filter.favourites()) {
            recipes.where(FavouriteService.isFavouriteOf(viewer));
        }
        return recipes.page(paging, "publishedAt", Entry::cursor);
    }

    private static Condition withIngredients(String text) {
        Map<String, Object> values = new HashMap<>();
        StringJoiner all =
                new StringJoiner(" and ", "e.id in (select r.id from RecipeBody r where ", ")").setEmptyValue("1 = 0");
        for (String word : IngredientWords.of(text)) {
            String name = "ingredient" + values.size();
            values.put(name, IngredientWords.beginning(word));
            values.put(name + "Whole", IngredientWords.wholeWord(word));
            all.add("(locate(:%1$s, r.ingredientWords) > 0 or locate(:%1$sWhole, r.ingredientWords) > 0)"
                    .formatted(name));
        }
        return new Condition(all.toString(), values);
    }

    /** Returns the most used tags of the viewer's recipes, in alphabetical order. */
    public List<String> tags(Viewer viewer) {
        Map<String, Long> counts = new TreeMap<>();
        entries.listed(viewer, recipeService.published())
                .countBy("tagLine", String.class)
                .forEach((line, count) -> Stream.of(line.split(" ", -1))
                        .filter(tag -> !tag.isEmpty())
                        .forEach(tag -> counts.merge(tag, count, Long::sum)));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MAX_TAGS)
                .map(Map.Entry::getKey)
                .sorted(Collator.getInstance(Locale.ROOT))
                .toList();
    }

    /** Returns those of the recipes that the member may see, by id. Only one that needs its key costs queries of its own. */
    public Map<Long, Recipe> visible(User member, List<EntryRef> refs) {
        Map<Long, Recipe> found = new HashMap<>();
        if (refs.isEmpty()) {
            return found;
        }
        Viewer viewer = Viewer.of(member);
        List<Entry> open = rule.visibleTo(viewer, null)
                .where(
                        "e.id in :ids",
                        Map.of("ids", refs.stream().map(EntryRef::id).distinct().toList()))
                .where("e.kind = :kind", Map.of("kind", recipeService.kind()))
                .all();
        recipeService
                .all(viewer, open)
                .forEach(recipe -> found.put(recipe.entry().id(), recipe));
        refs.stream()
                .distinct()
                .filter(ref -> ref.key() != null && !found.containsKey(ref.id()))
                .forEach(ref -> readWithKey(viewer, ref).ifPresent(recipe -> found.put(ref.id(), recipe)));
        return found;
    }

    private Optional<Recipe> readWithKey(Viewer viewer, EntryRef ref) {
        try {
            return Optional.of(recipeService.read(viewer, recipeService.ref(ref.id(), ref.key())));
        } catch (Refusal.Missing hidden) {
            return Optional.empty();
        }
    }

    /** A condition for the rows {@code e} that have a {@code recipeId}. It leaves out those whose recipe is in the bin. */
    public static Condition isNotInTrash() {
        return new Condition(
                "not exists (select r.id from Entry r where r.id = e.recipeId and r.deletedAt is not null)", Map.of());
    }
}
