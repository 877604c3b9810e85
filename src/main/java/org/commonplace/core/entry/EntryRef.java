package org.commonplace.core.entry;

import org.jspecify.annotations.Nullable;

/** An entry as a URL names it, with the key that an unlisted one needs. */
public record EntryRef(String kind, long id, @Nullable String key) {}
