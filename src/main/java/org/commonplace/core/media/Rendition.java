package org.commonplace.core.media;

/** The three files of a picture. Their names are the same on disk and in addresses. */
public enum Rendition {
    THUMBNAIL,
    DISPLAY,
    /** As it was uploaded, location and all, and so for its owner alone. */
    ORIGINAL
}
