package org.commonplace.blueprints.photos.model;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.Media;
import org.commonplace.core.store.Cursor;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Stores the picture, alt text and album of a photo. It shares the id of the photo's entry. */
@Entity
@DynamicUpdate // Writes only changed columns, so an edit does not write back the id of a deleted album.
@Table(name = "photos")
public class PhotoBody {
    @Id
    private long id;

    @ManyToOne(optional = false)
    private Media media;

    private String alt;
    private @Nullable Long albumId;
    private Instant datedAt;

    protected PhotoBody() {}

    PhotoBody(Photo photo) {
        id = photo.entry().id();
        media = photo.media();
        alt = photo.alt();
        albumId = photo.albumId();
        datedAt = photo.datedAt();
    }

    public static Photo join(Entry entry, PhotoBody body) {
        return new Photo(entry, body.media, body.alt, body.albumId);
    }

    long id() {
        return id;
    }

    Cursor cursor() {
        return new Cursor(datedAt, id);
    }
}
