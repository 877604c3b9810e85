package org.commonplace.core.store;

import java.util.List;
import java.util.function.Function;
import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** A part of a list that is read by cursor, with no total and no page numbers. {@code next} is null at the end of the list. */
@ExtensionApi
public record Slice<T>(List<T> items, @Nullable Cursor next) {
    /** The caller fetches one row more than {@code size}. If that row exists, the list continues after this slice. */
    public static <T> Slice<T> of(List<T> rows, int size, Function<T, Cursor> cursorOf) {
        return rows.size() > size
                ? new Slice<>(List.copyOf(rows.subList(0, size)), cursorOf.apply(rows.get(size - 1)))
                : new Slice<>(rows, null);
    }
}
