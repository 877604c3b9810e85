package org.commonplace.core.store;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stretch of a stream, which has no total and no page numbers. There is no {@code next} at its end. */
public record Slice<T>(List<T> items, @Nullable Cursor next) {
    /** Takes one row more than the size, if there is one, as the sign that the stream goes on. */
    public static <T> Slice<T> of(List<T> rows, int size, Function<T, Cursor> cursorOf) {
        return rows.size() > size
                ? new Slice<>(List.copyOf(rows.subList(0, size)), cursorOf.apply(rows.get(size - 1)))
                : new Slice<>(rows, null);
    }
}
