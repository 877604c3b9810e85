package org.commonplace.core.picture;

/** How a picture is cropped, with the maximum side in pixels of its thumbnail and of its display copy. */
public enum Cut {
    WHOLE(640, 2048),
    /** A square cropped from the centre. */
    SQUARE(128, 512);

    public final int thumbnail;
    public final int display;

    Cut(int thumbnail, int display) {
        this.thumbnail = thumbnail;
        this.display = display;
    }
}
