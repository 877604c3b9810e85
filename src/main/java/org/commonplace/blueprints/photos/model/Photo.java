package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.function.Function;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.Media;
import org.jspecify.annotations.Nullable;

/**
 * A photo: its entry, its picture and its alt text.
 *
 * @param albumId the id of its album, which the viewer may not be allowed to know about
 */
public record Photo(
        Entry entry, Media media, String alt, @Nullable Long albumId) implements Detailed {

    /** Returns the text for screen readers: the alt text, or else the title, or else the author's name. */
    public String description(Function<Message, String> translate) {
        if (!alt.isEmpty()) {
            return alt;
        }
        return entry.title().isEmpty()
                ? translate.apply(msg("Photo by {author}", entry.author().name()))
                : entry.title();
    }

    /** Returns the time that orders photos in an album: when the photo was taken, or else the entry's date. */
    Instant datedAt() {
        return media.takenAt().map(OffsetDateTime::toInstant).orElse(entry.date());
    }
}
