package org.commonplace.core.store;

import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** One page of a list, newest first. There is no {@code next} on the last page. */
@ExtensionApi
public record Listing<T>(
        List<T> items, long total, Paging paging, @Nullable Cursor next) {

    public long pages() {
        return (total + paging.size() - 1) / paging.size();
    }
}
