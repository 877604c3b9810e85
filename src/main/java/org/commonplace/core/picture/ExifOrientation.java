package org.commonplace.core.picture;

/** The eight Exif orientations in numeric order. Each holds the transformation that makes the picture upright. */
public enum ExifOrientation {
    UPRIGHT(1, false, false, false),
    MIRRORED(2, false, true, false),
    UPSIDE_DOWN(3, false, true, true),
    FLIPPED(4, false, false, true),
    TRANSPOSED(5, true, false, false),
    LYING_LEFT(6, true, false, true),
    TRANSVERSE(7, true, true, true),
    LYING_RIGHT(8, true, true, false);

    final int number;

    /** Whether stored rows are the picture's columns. */
    public final boolean swapsAxes;

    public final boolean reversesPixels;
    public final boolean reversesRows;

    ExifOrientation(int number, boolean swapsAxes, boolean reversesPixels, boolean reversesRows) {
        this.number = number;
        this.swapsAxes = swapsAxes;
        this.reversesPixels = reversesPixels;
        this.reversesRows = reversesRows;
    }

    static ExifOrientation of(String number) {
        return number.matches("[1-8]") ? values()[Integer.parseInt(number) - 1] : UPRIGHT;
    }
}
