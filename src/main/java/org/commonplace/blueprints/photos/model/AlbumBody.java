package org.commonplace.blueprints.photos.model;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

/** Stores the description and the settings of an album. It shares the id of the album's entry. */
@Entity
@Table(name = "albums")
public class AlbumBody {
    @Id
    private long id;

    private String description;
    private boolean shared;

    @Enumerated(EnumType.STRING)
    private AlbumOrder photoOrder;

    private @Nullable Long coverId;

    protected AlbumBody() {}

    AlbumBody(Album album) {
        id = album.entry().id();
        description = album.description();
        shared = album.shared();
        photoOrder = album.order();
        coverId = album.coverId();
    }

    static Album join(Entry entry, AlbumBody body) {
        return new Album(entry, body.description, body.shared, body.photoOrder, body.coverId);
    }
}
