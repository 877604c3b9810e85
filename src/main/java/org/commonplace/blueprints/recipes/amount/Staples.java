package org.commonplace.blueprints.recipes.amount;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;

/** Recognises the ingredients that need not be bought: water, salt and pepper in several languages, and those that a list names. */
public final class Staples {
    private static final List<List<String>> TABLE = ResourceTable.rows("staples.txt");
    private static final Set<String> DEFAULTS = column(0);
    private static final Set<String> QUALIFIERS = column(1);

    private final boolean withDefaults;
    private final Set<String> keys;

    public Staples(boolean withDefaults, List<String> names) {
        this.withDefaults = withDefaults;
        this.keys = names.stream().map(IngredientAggregator::key).collect(toSet());
    }

    /** "Sea salt and black pepper" is a staple, but "rose water" is not. A pepper that is counted is the vegetable. */
    public boolean contains(IngredientAggregator.Total item) {
        List<String> words = IngredientWords.of(item.name());
        return keys.contains(item.key())
                || (withDefaults
                        && !item.counted()
                        && words.stream().anyMatch(DEFAULTS::contains)
                        && words.stream().allMatch(word -> DEFAULTS.contains(word) || QUALIFIERS.contains(word)));
    }

    private static Set<String> column(int index) {
        return TABLE.stream()
                .flatMap(row -> IngredientWords.of(row.get(index)).stream())
                .collect(toSet());
    }
}
