package org.commonplace.blueprints.photos.model;

import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.kit.Link;
import org.jspecify.annotations.Nullable;

/**
 * An entry that groups photos. Each photo has an audience of its own.
 *
 * @param shared whether members who see it may add their own photos
 * @param coverId the photo that its author has chosen, which the viewer may not be allowed to see and which may have left the album
 */
public record Album(
        Entry entry,
        String description,
        boolean shared,
        AlbumOrder order,
        @Nullable Long coverId) implements Detailed {
    /** Adds this album to a photo's link, so that "previous" and "next" on the photo's page stay within the album. */
    public Link withAlbumContext(Link photo) {
        return photo.query("album", entry.id()).query("album_key", entry.key());
    }

    /** Another member cannot address the followers of the album's author, so an album for followers takes only its author's photos. */
    public boolean takesPhotosFrom(Viewer viewer) {
        return viewer.is(entry.author())
                || (viewer.isSignedIn() && shared && entry.visibility() != Visibility.FOLLOWERS);
    }
}
