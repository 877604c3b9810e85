package org.commonplace.blueprints.photos.model;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;

/** Stores the description of an album. It shares the id of the album's entry. */
@Entity
@Table(name = "albums")
public class AlbumBody {
    @Id
    private long id;

    private String description;

    protected AlbumBody() {}

    AlbumBody(Album album) {
        id = album.entry().id();
        description = album.description();
    }

    static Album join(Entry entry, AlbumBody body) {
        return new Album(entry, body.description);
    }
}
