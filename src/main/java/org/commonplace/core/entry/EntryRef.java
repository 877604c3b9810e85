package org.commonplace.core.entry;

import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** Identifies an entry as a URL does, with the key that an unlisted entry needs. A null kind matches every kind. */
@ExtensionApi
public record EntryRef(
        @Nullable String kind, long id, @Nullable String key) {
    public static EntryRef any(long id, @Nullable String key) {
        return new EntryRef(null, id, key);
    }

    boolean matchesKind(Entry entry) {
        return kind == null || kind.equals(entry.kind());
    }
}
