package org.commonplace.blueprints.recipes.shopping;

import java.math.BigDecimal;
import java.util.List;
import org.commonplace.web.entry.Kinds;
import org.jspecify.annotations.Nullable;

/** A recipe on a shopping list in the API. */
public record PlannedJson(
        long id, String title, String url, @Nullable BigDecimal servings, BigDecimal scale) {
    public static List<PlannedJson> of(ShoppingListView view, Kinds kinds) {
        return view.recipes().stream()
                .map(portion -> new PlannedJson(
                        portion.entry().id(),
                        portion.entry().title(),
                        kinds.link(portion.entry()).absolute(),
                        portion.scaled().servings().orElse(null),
                        portion.scaled().factor().decimal()))
                .toList();
    }
}
