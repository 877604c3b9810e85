package org.commonplace.blueprints.blog.imports;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.media.Media;

/** Records where an imported picture came from, so that it is fetched only once. It shares the picture's id. */
@Entity
@Table(name = "picture_sources")
public class PictureSource {
    @Id
    private long id;

    /** A hash of the owner's id and the picture's URL. */
    @Column(nullable = false)
    private String source;

    protected PictureSource() {}

    PictureSource(Media media, String source) {
        this.id = media.id();
        this.source = source;
    }
}
