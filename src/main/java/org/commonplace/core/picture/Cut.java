package org.commonplace.core.picture;

/** The two copies that are made of a picture, by their longest sides. */
public enum Cut {
    WHOLE(640, 2048),
    /** From the middle. */
    SQUARE(128, 512);

    final int thumbnail;
    final int display;

    Cut(int thumbnail, int display) {
        this.thumbnail = thumbnail;
        this.display = display;
    }
}
