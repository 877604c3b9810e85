package org.commonplace.core.picture;

/** The eight Exif orientations in numeric order. Each holds the transformation that makes the picture upright. */
public enum ExifOrientation {
    UPRIGHT(false, false, false),
    MIRRORED(false, true, false),
    UPSIDE_DOWN(false, true, true),
    FLIPPED(false, false, true),
    TRANSPOSED(true, false, false),
    LYING_LEFT(true, false, true),
    TRANSVERSE(true, true, true),
    LYING_RIGHT(true, true, false);

    /** Whether stored rows are the picture's columns. */
    public final boolean swapsAxes;

    public final boolean reversesPixels;
    public final boolean reversesRows;

    ExifOrientation(boolean swapsAxes, boolean reversesPixels, boolean reversesRows) {
        this.swapsAxes = swapsAxes;
        this.reversesPixels = reversesPixels;
        this.reversesRows = reversesRows;
    }

    static ExifOrientation of(String number) {
        return number.matches("[1-8]") ? values()[Integer.parseInt(number) - 1] : UPRIGHT;
    }
}
