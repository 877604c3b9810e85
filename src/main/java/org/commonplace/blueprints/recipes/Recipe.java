package org.commonplace.blueprints.recipes;

import java.util.Optional;
import org.commonplace.blueprints.recipes.schema.Dish;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.media.Media;
import org.jspecify.annotations.Nullable;

/** A recipe as it is read. */
public record Recipe(Entry entry, Dish dish, Optional<Media> photo, Origin origin) implements Detailed {
    static final String KIND = "recipe";
    static final EntryFilter PUBLISHED = EntryFilter.PUBLISHED.ofKind(KIND);

    /**
     * The member's recipe that it is a copy of. The credit stays when that has gone.
     *
     * @param entryId of an entry that the reader may not be allowed to know of
     * @param author a user name, or empty if it is no copy
     */
    public record Origin(@Nullable Long entryId, String author) {
        static final Origin NONE = new Origin(null, "");
    }

    static EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(KIND, id, key);
    }
}
