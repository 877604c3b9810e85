package org.commonplace.web.file;

import java.math.BigDecimal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaState;
import org.jspecify.annotations.Nullable;

/** The fields that tell a picture from a video in the API. {@code failure} is the reason, in English, if the state is {@code failed}. */
public record MediaStatus(
        MediaCategory mediaType,
        MediaState state,
        @Nullable String failure,
        @Nullable BigDecimal durationSeconds) {
    public static MediaStatus of(Media media) {
        return new MediaStatus(
                media.category(),
                media.state(),
                media.failure().map(Message::toString).orElse(null),
                media.isVideo() ? BigDecimal.valueOf(media.duration().toMillis(), 3) : null);
    }
}
