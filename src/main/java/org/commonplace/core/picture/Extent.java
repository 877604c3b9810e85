package org.commonplace.core.picture;

/** A picture's size in pixels. */
public record Extent(int width, int height) {
    /** Keeps the proportions, and never enlarges. */
    public Extent within(int longestSide) {
        double scale = Math.min(1, (double) longestSide / Math.max(width, height));
        return new Extent((int) Math.max(1, Math.round(width * scale)), (int) Math.max(1, Math.round(height * scale)));
    }

    public Extent oriented(ExifOrientation orientation) {
        return orientation.swapsAxes ? new Extent(/* width= */ height, /* height= */ width) : this;
    }

    public long pixels() {
        return (long) width * height;
    }
}
