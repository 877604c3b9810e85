package org.commonplace.blueprints.timeline;

import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.jspecify.annotations.Nullable;

/** Holds a note's entry, its Markdown source, and the HTML that was rendered when the note was saved. */
public record Note(Entry entry, String content, String html) implements Detailed {
    static final String KIND = "note";

    static EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(KIND, id, key);
    }
}
