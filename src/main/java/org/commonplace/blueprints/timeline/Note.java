package org.commonplace.blueprints.timeline;

import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.jspecify.annotations.Nullable;

/** A note as it is read: its entry, its Markdown, and the HTML stored when that was written. */
public record Note(Entry entry, String content, String html) implements Detailed {
    static final String KIND = "note";

    static EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(KIND, id, key);
    }
}
