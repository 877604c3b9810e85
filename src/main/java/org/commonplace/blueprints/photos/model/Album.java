package org.commonplace.blueprints.photos.model;

import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.kit.Link;
import org.jspecify.annotations.Nullable;

/** An entry that groups photos by the same author. Each photo keeps its own visibility. */
public record Album(Entry entry, String description) implements Detailed {
    public static final String KIND = "album";
    public static final EntryFilter PUBLISHED = EntryFilter.PUBLISHED.ofKind(KIND);

    public static EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(KIND, id, key);
    }

    /** Adds this album to a photo's link, so that "previous" and "next" on the photo's page stay within the album. */
    public Link withAlbumContext(Link photo) {
        return photo.query("album", entry.id()).query("album_key", entry.key());
    }
}
