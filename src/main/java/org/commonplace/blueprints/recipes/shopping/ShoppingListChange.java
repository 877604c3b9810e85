package org.commonplace.blueprints.recipes.shopping;

import java.util.List;
import java.util.Optional;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** A request to make or change a shopping list. A field that is absent stays as it is. */
public record ShoppingListChange(
        Optional<String> name, @Nullable Long groupId, Optional<Boolean> defaultStaples, Optional<List<String>> staples)
        implements JsonInput {
    public static ShoppingListChange named(String name, Optional<Long> groupId) {
        return new ShoppingListChange(Optional.of(name), groupId.orElse(null), Optional.empty(), Optional.empty());
    }
}
