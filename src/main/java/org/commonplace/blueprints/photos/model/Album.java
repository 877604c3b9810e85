package org.commonplace.blueprints.photos.model;

import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;

/** An entry that groups photos by the same author. Each photo keeps its own visibility. */
public record Album(Entry entry, String description) implements Detailed {

    /** Adds this album to a photo's link, so that "previous" and "next" on the photo's page stay within the album. */
    public Link withAlbumContext(Link photo) {
        return photo.query("album", entry.id()).query("album_key", entry.key());
    }
}
