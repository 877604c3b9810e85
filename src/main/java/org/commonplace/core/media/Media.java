package org.commonplace.core.media;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.ProcessedImage;
import org.jspecify.annotations.Nullable;

/** A picture. Its files never change. */
@ExtensionApi
@Entity
@Table(name = "media")
public class Media {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID uuid;
    private long ownerId;
    private String fileName;

    @Enumerated(EnumType.STRING)
    private Format format;

    private int width;
    private int height;

    @Enumerated(EnumType.STRING)
    private Format displayFormat;

    private int displayWidth;
    private int displayHeight;

    @Enumerated(EnumType.STRING)
    private Format thumbnailFormat;

    private int thumbnailWidth;
    private int thumbnailHeight;
    private boolean animated;
    private @Nullable Instant takenAt;

    /** Seconds by which the camera's clock was ahead of UTC. */
    private int takenOffset;

    private String camera;

    /** The total size of its three files. */
    private long bytes;

    /** When it was uploaded, or last put into an entry or taken out of one. */
    @Column(nullable = false)
    private Instant touchedAt;

    protected Media() {}

    Media(UUID uuid, User owner, String fileName, ProcessedImage processed, long bytes, Instant now) {
        this.uuid = uuid;
        this.ownerId = owner.id();
        this.fileName = fileName;
        this.bytes = bytes;
        this.touchedAt = now;
        format = processed.format();
        width = processed.extent().width();
        height = processed.extent().height();
        displayFormat = processed.display().format();
        displayWidth = processed.display().extent().width();
        displayHeight = processed.display().extent().height();
        thumbnailFormat = processed.thumbnail().format();
        thumbnailWidth = processed.thumbnail().extent().width();
        thumbnailHeight = processed.thumbnail().extent().height();
        animated = processed.animated();
        camera = processed.exif().camera();
        OffsetDateTime taken = processed.exif().takenAt();
        takenAt = taken == null ? null : taken.toInstant();
        takenOffset = taken == null ? 0 : taken.getOffset().getTotalSeconds();
    }

    public long id() {
        return id;
    }

    /** Returns the identifier that is used in URLs and on disk. */
    public UUID uuid() {
        return uuid;
    }

    public boolean belongsTo(Viewer viewer) {
        return viewer.user().filter(member -> member.id() == ownerId).isPresent();
    }

    public Format format(Rendition rendition) {
        return switch (rendition) {
            case THUMBNAIL -> thumbnailFormat;
            case DISPLAY -> displayFormat;
            case ORIGINAL -> format;
        };
    }

    /** Returns the size in pixels, after the Exif orientation is applied. */
    public Extent extent(Rendition rendition) {
        return switch (rendition) {
            case THUMBNAIL -> new Extent(thumbnailWidth, thumbnailHeight);
            case DISPLAY -> new Extent(displayWidth, displayHeight);
            case ORIGINAL -> new Extent(width, height);
        };
    }

    /** Only the original keeps the uploaded file name, which may reveal more than the owner meant to share. */
    public String fileName(Rendition rendition) {
        return rendition == Rendition.ORIGINAL && !fileName.isEmpty()
                ? fileName
                : "picture-%.8s.%s".formatted(uuid, format(rendition).extension());
    }

    /** Whether the display copy is animated. The thumbnail never is. */
    public boolean isAnimated() {
        return animated;
    }

    public Optional<OffsetDateTime> takenAt() {
        return Optional.ofNullable(takenAt).map(time -> time.atOffset(ZoneOffset.ofTotalSeconds(takenOffset)));
    }

    public String camera() {
        return camera;
    }

    public long bytes() {
        return bytes;
    }
}
