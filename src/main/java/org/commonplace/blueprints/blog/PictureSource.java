package org.commonplace.blueprints.blog;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.media.Media;

/** Where an imported picture was fetched from, so that it is fetched once. It has the picture's id. */
@Entity
@Table(name = "picture_sources")
public class PictureSource {
    @Id
    private long id;

    /** A hash of its owner and its address. */
    @Column(nullable = false)
    private String source;

    protected PictureSource() {}

    PictureSource(Media media, String source) {
        this.id = media.id();
        this.source = source;
    }
}
