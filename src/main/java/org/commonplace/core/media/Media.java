package org.commonplace.core.media;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.ProcessedImage;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.video.VideoFailure;
import org.commonplace.core.video.VideoInfo;
import org.jspecify.annotations.Nullable;

/** A picture, a video or an attachment. A file never changes once it exists. */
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
    private Format displayFormat = Format.PNG;

    private int displayWidth;
    private int displayHeight;

    @Enumerated(EnumType.STRING)
    private Format thumbnailFormat = Format.PNG;

    private int thumbnailWidth;
    private int thumbnailHeight;
    private boolean animated;
    private @Nullable Instant takenAt;

    /** Seconds by which the camera's clock was ahead of UTC. */
    private int takenOffset;

    private String camera;

    /** The total size of its stored files. */
    private long bytes;

    /** When it was uploaded, or last put into an entry or taken out of one. */
    @Column(nullable = false)
    private Instant touchedAt;

    @Enumerated(EnumType.STRING)
    private MediaCategory type = MediaCategory.PICTURE;

    @Enumerated(EnumType.STRING)
    private MediaState state = MediaState.READY;

    @Enumerated(EnumType.STRING)
    private @Nullable VideoFailure failure;

    private long durationMillis;

    @Column(nullable = false)
    private String checksum = "";

    protected Media() {}

    /** Until its files are described, it has the size and format of the placeholder that stands for a video's poster. */
    Media(UUID uuid, User owner, String fileName, Format format, String checksum, Instant now) {
        this.uuid = uuid;
        this.ownerId = owner.id();
        this.fileName = fileName;
        this.format = format;
        this.checksum = checksum;
        this.touchedAt = now;
        camera = "";
        describe(new Extent(640, 360));
    }

    Media asPicture(ProcessedImage processed) {
        describe(processed.extent());
        describe(processed.thumbnail(), processed.display());
        animated = processed.animated();
        describe(processed.exif().takenAt(), processed.exif().camera());
        return this;
    }

    /** The information is empty for a file that cannot be read. The conversion then records why. */
    Media asVideo(Optional<VideoInfo> info) {
        type = MediaCategory.VIDEO;
        state = MediaState.PROCESSING;
        info.ifPresent(video -> {
            describe(video.extent());
            describe(video.takenAt().orElse(null), video.camera());
            durationMillis = video.duration().toMillis();
        });
        return this;
    }

    Media asAttachment() {
        type = MediaCategory.ATTACHMENT;
        return this;
    }

    /** For an import, whose source knows the time better than the file does. */
    @Internal
    public void setTakenAt(OffsetDateTime time) {
        describe(time, camera);
    }

    void addBytes(long more) {
        bytes += more;
    }

    void markReady(ProcessedImage poster, Duration duration) {
        state = MediaState.READY;
        durationMillis = duration.toMillis();
        describe(poster.thumbnail(), poster.display());
    }

    void markFailed(VideoFailure reason) {
        state = MediaState.FAILED;
        failure = reason;
    }

    private void describe(Extent original) {
        width = original.width();
        height = original.height();
        describe(
                new ProcessedImage.Output(Format.PNG, original.within(Cut.WHOLE.thumbnail)),
                new ProcessedImage.Output(Format.PNG, original.within(Cut.WHOLE.display)));
    }

    private void describe(ProcessedImage.Output thumbnail, ProcessedImage.Output display) {
        displayFormat = display.format();
        displayWidth = display.extent().width();
        displayHeight = display.extent().height();
        thumbnailFormat = thumbnail.format();
        thumbnailWidth = thumbnail.extent().width();
        thumbnailHeight = thumbnail.extent().height();
    }

    private void describe(@Nullable OffsetDateTime taken, String model) {
        camera = model;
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
            case VIDEO -> Format.MP4;
            case DOWNLOAD -> downloadFormat();
        };
    }

    /** Returns the size in pixels, after the Exif orientation is applied. */
    public Extent extent(Rendition rendition) {
        return switch (rendition) {
            case THUMBNAIL -> new Extent(thumbnailWidth, thumbnailHeight);
            case DISPLAY, VIDEO -> new Extent(displayWidth, displayHeight);
            case ORIGINAL, DOWNLOAD -> new Extent(width, height);
        };
    }

    /** Only an attachment and an original keep the uploaded file name, which may reveal more than the owner meant to share. */
    public String fileName(Rendition rendition) {
        return (rendition == Rendition.ORIGINAL || type == MediaCategory.ATTACHMENT) && !fileName.isEmpty()
                ? fileName
                : "%s-%.8s.%s"
                        .formatted(
                                ExternalNames.of(type), uuid, format(rendition).extension());
    }

    /** Many computers cannot open HEIC, so it is downloaded as a JPEG, or as a PNG if it is transparent. */
    private Format downloadFormat() {
        if (type == MediaCategory.VIDEO) {
            return Format.MP4;
        }
        return type == MediaCategory.PICTURE && format == Format.HEIC ? displayFormat : format;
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

    @Internal
    public MediaCategory category() {
        return type;
    }

    @Internal
    public boolean isVideo() {
        return type == MediaCategory.VIDEO;
    }

    @Internal
    public MediaState state() {
        return state;
    }

    @Internal
    public Optional<Message> failure() {
        return Optional.ofNullable(failure).map(VideoFailure::reason);
    }

    /** Returns the length of a video, or zero. */
    @Internal
    public Duration duration() {
        return Duration.ofMillis(durationMillis);
    }

    String checksum() {
        return checksum;
    }
}
