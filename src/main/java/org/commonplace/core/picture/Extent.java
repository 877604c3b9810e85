package org.commonplace.core.picture;

import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** A picture's size in pixels. */
@ExtensionApi
public record Extent(int width, int height) {
    /** A strip that is thinner than this shows nothing that a longer copy would make legible. */
    private static final int MIN_LEGIBLE_SIDE = 200;

    /** Keeps the proportions, and never enlarges. */
    public Extent within(int longestSide) {
        return scaled((double) longestSide / Math.max(width, height));
    }

    /**
     * Like {@link #within}, but a panorama or a long screenshot may be longer, so that it stays legible. Its short side is then half of
     * the given side, unless that makes more than three times the pixels of a square or eight times its side.
     */
    @Internal
    public Extent legibleWithin(int side) {
        if (Math.min(width, height) < MIN_LEGIBLE_SIDE) {
            return within(side);
        }
        double longest = Math.max(width, height);
        double legible = Math.min(side / 2.0 / Math.min(width, height), side * Math.sqrt(3.0 / pixels()));
        return scaled(Math.max(side / longest, Math.min(legible, 8.0 * side / longest)));
    }

    private Extent scaled(double factor) {
        double scale = Math.min(1, factor);
        return new Extent((int) Math.max(1, Math.round(width * scale)), (int) Math.max(1, Math.round(height * scale)));
    }

    @Internal
    public Extent oriented(ExifOrientation orientation) {
        return orientation.swapsAxes ? new Extent(/* width= */ height, /* height= */ width) : this;
    }

    @Internal
    public long pixels() {
        return (long) width * height;
    }
}
