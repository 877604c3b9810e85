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

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return "image/" + Words.of(this);
    }
}
