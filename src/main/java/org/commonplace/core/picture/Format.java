package org.commonplace.core.picture;

import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.text.ExternalNames;

/** The image file formats that the site accepts. */
@ExtensionApi
public enum Format {
    JPEG("jpg"),
    PNG("png"),
    GIF("gif"),
    WEBP("webp"),
    HEIC("heic");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /** Whether the name has an image extension. Use it only to select files: the real format is detected from the content. */
    public static boolean isNamedLikeOne(String fileName) {
        return fileName.matches("(?is).*\\.(jpe?g|png|gif|webp|hei[cf])");
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return "image/" + ExternalNames.of(this);
    }
}
