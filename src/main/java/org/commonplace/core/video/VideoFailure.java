package org.commonplace.core.video;

import static org.commonplace.core.i18n.Message.msg;

import org.commonplace.core.i18n.Message;

/** Why a video could not be converted. The names are stored in the database. */
public enum VideoFailure {
    DAMAGED,
    NO_PICTURE,
    TOO_LONG,
    TOO_SLOW,
    NO_TONE_MAPPING,
    NO_ENCODER,
    KILLED;

    /** Ends a conversion that would fail in the same way if it were repeated. */
    public static final class ConversionException extends Exception {
        private final VideoFailure failure;

        ConversionException(VideoFailure failure, String detail) {
            super(failure + ": " + detail);
            this.failure = failure;
        }

        public VideoFailure failure() {
            return failure;
        }
    }

    public Message reason() {
        return switch (this) {
            case DAMAGED -> msg("This video is damaged or cut short. Try exporting it again");
            case NO_PICTURE -> msg("This file has sound but no picture");
            case TOO_LONG -> msg("This video is longer than the site allows");
            case TOO_SLOW -> msg("Converting this video took too long. Try a shorter one, or a lower resolution");
            case NO_ENCODER -> msg("The site's ffmpeg cannot convert this video, because it was built without libx264");
            case KILLED ->
                msg(
                        "The server stopped converting this video several times, probably for lack of memory. Try a lower resolution");
            case NO_TONE_MAPPING ->
                msg("The site's ffmpeg cannot convert HDR video, because it was built without zimg");
        };
    }
}
