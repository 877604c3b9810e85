package org.commonplace.core.store;

import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** Which part of a list is wanted. With a cursor, the page number is only a label. */
@ExtensionApi
public record Paging(long page, int size, @Nullable Cursor after) {

    public static Paging first(int size) {
        return new Paging(1, size, null);
    }
}
