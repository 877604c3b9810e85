package org.commonplace.core.media;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Records that an entry shows a picture that its author owns. Whoever may see the entry may then see the picture. */
@Entity
@Table(name = "media_uses")
public class MediaUse {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long mediaId;

    @Column(nullable = false)
    private long entryId;

    /** It is false if only an earlier version shows the picture, which only its owner can then see. */
    @Column(nullable = false)
    private boolean shown = true;

    protected MediaUse() {}

    MediaUse(long mediaId, long entryId) {
        this.mediaId = mediaId;
        this.entryId = entryId;
    }
}
