package org.commonplace.core.picture;

import org.commonplace.core.text.Words;

/** The kinds of picture file that the site takes. */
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

    /** For choosing among files. What one really is, only its content tells. */
    public static boolean isNamedLikeOne(String fileName) {
        return fileName.matches("(?is).*\\.(jpe?g|png|gif|webp|hei[cf])");
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return "image/" + Words.of(this);
    }
}
