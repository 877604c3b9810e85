package org.commonplace.core.picture;

import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** The file formats of media. */
@ExtensionApi
public enum Format {
    JPEG("jpg", "image/jpeg"),
    PNG("png", "image/png"),
    GIF("gif", "image/gif"),
    WEBP("webp", "image/webp"),
    HEIC("heic", "image/heic"),
    MP4("mp4", "video/mp4"),
    MOV("mov", "video/quicktime"),
    WEBM("webm", "video/webm"),
    PDF("pdf", "application/pdf"),
    /** Any other attachment. Browsers do not run a file of this type. */
    BINARY("bin", "application/octet-stream");

    private final String extension;
    private final String mediaType;

    Format(String extension, String mediaType) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    /** Whether the name has an image extension. Use it only to select files: the real format is detected from the content. */
    public static boolean isNamedLikeOne(String fileName) {
        return fileName.matches("(?is).*\\.(jpe?g|png|gif|webp|hei[cf])");
    }

    /** Like {@link #isNamedLikeOne}, for the extensions of videos. */
    @Internal
    public static boolean isNamedLikeVideo(String fileName) {
        return fileName.matches("(?is).*\\.(mp4|m4v|mov|webm)");
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }
}
