package org.commonplace.core.entry;

import org.jspecify.annotations.Nullable;

/** An entry as a URL names it, with the key that an unlisted one needs. Without a kind, any kind will do. */
public record EntryRef(
        @Nullable String kind, long id, @Nullable String key) {
    public static EntryRef any(long id, @Nullable String key) {
        return new EntryRef(null, id, key);
    }

    boolean fits(Entry entry) {
        return kind == null || kind.equals(entry.kind());
    }
}
