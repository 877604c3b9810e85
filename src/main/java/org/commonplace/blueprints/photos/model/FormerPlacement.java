package org.commonplace.blueprints.photos.model;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.group.GroupIds;
import org.jspecify.annotations.Nullable;

/** Where a photo was, and who could see it, when its album was moved to the bin. It shares the id of the photo's entry. */
@Entity
@Table(name = "former_placements")
public class FormerPlacement {
    @Id
    private long id;

    private long albumId;
    private long place;

    @Enumerated(EnumType.STRING)
    private Visibility visibility;

    private String groupLine;

    @Enumerated(EnumType.STRING)
    private @Nullable Visibility ceilingVisibility;

    private String ceilingGroups;

    /** The photo's version after the album's deletion. A higher one means that its author has changed it since. */
    private long photoVersion;

    private boolean trashedWithAlbum;

    protected FormerPlacement() {}

    FormerPlacement(Photo photo, Entry album) {
        Audience ceiling = photo.placement().ceiling();
        id = photo.entry().id();
        albumId = album.id();
        place = photo.placement().place();
        visibility = photo.entry().visibility();
        groupLine = GroupIds.format(photo.entry().audience().groupIds());
        ceilingVisibility = ceiling == null ? null : ceiling.visibility();
        ceilingGroups = ceiling == null ? "" : GroupIds.format(ceiling.groupIds());
        photoVersion = photo.entry().version();
    }

    void recordOutcome(Entry photo, boolean trashed) {
        photoVersion = photo.version();
        trashedWithAlbum = trashed;
    }

    /** If the photo is deleted again after this, that has nothing to do with the album. */
    void recordRestoration() {
        trashedWithAlbum = false;
    }

    boolean isUnchanged(Entry photo) {
        return photo.version() == photoVersion;
    }

    boolean wasTrashedWithAlbum() {
        return trashedWithAlbum;
    }

    Audience audience() {
        return new Audience(visibility, GroupIds.parse(groupLine), false);
    }

    Photo.Placement placement() {
        return new Photo.Placement(
                albumId,
                place,
                ceilingVisibility == null
                        ? null
                        : new Audience(ceilingVisibility, GroupIds.parse(ceilingGroups), false));
    }
}
