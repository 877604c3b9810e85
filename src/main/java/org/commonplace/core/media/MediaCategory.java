package org.commonplace.core.media;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.picture.Format;
import org.commonplace.core.settings.Limits;

/** What a media file is. The names are stored in the database. */
@ExtensionApi
public enum MediaCategory {
    PICTURE,
    VIDEO,
    ATTACHMENT;

    public static final Set<MediaCategory> VISUAL = Set.of(PICTURE, VIDEO);
    public static final Set<MediaCategory> ALL = Set.of(values());

    /** Returns what a file of this format becomes where these categories are accepted. What fits none is treated as a picture, and so refused. */
    @Internal
    public static MediaCategory of(Format format, Set<MediaCategory> accepted) {
        MediaCategory natural = switch (format) {
            case JPEG, PNG, GIF, WEBP, HEIC -> PICTURE;
            case MP4, MOV, WEBM -> VIDEO;
            case PDF, BINARY -> ATTACHMENT;
        };
        return Stream.of(natural, ATTACHMENT)
                .filter(accepted::contains)
                .findFirst()
                .orElse(PICTURE);
    }

    @Internal
    public long maxBytes(Limits limits) {
        return switch (this) {
            case PICTURE -> limits.photoBytes();
            case VIDEO -> limits.videoBytes();
            case ATTACHMENT -> limits.attachmentBytes();
        };
    }

    /** The files that are on disk and in a backup. A video has only its original until it has been converted. */
    @Internal
    public List<Rendition> storedFiles(MediaState state) {
        if (this == ATTACHMENT || state != MediaState.READY) {
            return List.of(Rendition.ORIGINAL);
        }
        return this == VIDEO
                ? List.of(Rendition.THUMBNAIL, Rendition.DISPLAY, Rendition.ORIGINAL, Rendition.VIDEO)
                : List.of(Rendition.THUMBNAIL, Rendition.DISPLAY, Rendition.ORIGINAL);
    }
}
