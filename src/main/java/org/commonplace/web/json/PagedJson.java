package org.commonplace.web.json;

import java.util.List;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.kit.Route;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list in the API. In JSON the items are under the list's own name, which {@link #nameAt} gives.
 *
 * @param items converted one at a time, while the response is written
 */
@ExtensionApi
public record PagedJson<T>(
        String name,
        Stream<T> items,
        long total,
        long pages,
        long currentPage,
        @Nullable String next) implements JsonOutput {
    /** The fields that follow the items. */
    @Internal
    public static final List<JsonField> COUNTS =
            JsonField.of(PagedJson.class).stream().skip(2).toList();

    /** The name that the route's {@link Operation} gives, or else the last segment of its path. */
    public static String nameAt(Route route) {
        Operation operation = route.method().getAnnotation(Operation.class);
        return operation == null || operation.items().isEmpty()
                ? route.path().substring(route.path().lastIndexOf('/') + 1)
                : operation.items();
    }
}
