package org.commonplace.blueprints.photos.model;

import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.Function;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.store.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A photo or a video: its entry, its media file and its alt text.
 *
 * @param datedAt when it was taken by the camera's clock, or else when it was uploaded by its author's
 */
public record Photo(Entry entry, Media media, String alt, LocalDateTime datedAt, Placement placement)
        implements Detailed {
    /**
     * A photo's place in an album.
     *
     * @param albumId the id of its album, which the viewer may not be allowed to know about
     * @param place orders the photos of an album whose order is {@code CUSTOM}
     * @param ceiling the audience that the photo's author gave it, if the album has since changed it or might widen it
     */
    public record Placement(
            @Nullable Long albumId, long place, @Nullable Audience ceiling) {
        static final Placement NONE = new Placement(null, 0, null);

        Placement withCeiling(@Nullable Audience audience) {
            return new Placement(albumId, place, audience);
        }
    }

    public @Nullable Long albumId() {
        return placement.albumId();
    }

    /** Returns the text for screen readers: the alt text, or else the title, or else the author's name. */
    public String description(Function<Message, String> translate) {
        if (!alt.isEmpty()) {
            return alt;
        }
        String author = entry.author().name();
        return entry.title().isEmpty()
                ? translate.apply(media.isVideo() ? msg("Video by {author}", author) : msg("Photo by {author}", author))
                : entry.title();
    }

    /** Whether it is a long screenshot or the like, which is legible only at the full width of the screen. */
    public boolean isTall() {
        Extent extent = media.extent(Rendition.ORIGINAL);
        return extent.height() > 3 * extent.width();
    }

    public boolean isPanorama() {
        Extent extent = media.extent(Rendition.ORIGINAL);
        return extent.width() > 3 * extent.height();
    }

    /** Returns the widest audience that its author has agreed to. */
    Audience ceiling() {
        return requireNonNullElse(placement.ceiling(), entry.audience());
    }

    Cursor dateCursor() {
        return new Cursor(datedAt.toInstant(ZoneOffset.UTC), entry.id());
    }
}
