package org.commonplace.blueprints.photos;

import java.time.Instant;
import java.time.OffsetDateTime;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.media.Media;
import org.jspecify.annotations.Nullable;

/**
 * A photo as it is read.
 *
 * @param albumId of an album that the reader may not be allowed to know of
 */
public record Photo(
        Entry entry, Media media, String alt, @Nullable Long albumId) implements Detailed {
    static final String KIND = "photo";
    static final EntryFilter PUBLISHED = EntryFilter.PUBLISHED.ofKind(KIND);

    static EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(KIND, id, key);
    }

    /** For someone who cannot see it: its alt text, or else the little that is known. */
    public String description() {
        if (!alt.isEmpty()) {
            return alt;
        }
        return entry.title().isEmpty() ? "Photo by " + entry.author().name() : entry.title();
    }

    /** An album is in the order in which its photos were taken. */
    Instant datedAt() {
        return media.takenAt().map(OffsetDateTime::toInstant).orElse(entry.date());
    }
}
