package org.commonplace.core.picture;

import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** A picture's size in pixels. */
@ExtensionApi
public record Extent(int width, int height) {
    /** Keeps the proportions, and never enlarges. */
    public Extent within(int longestSide) {
        double scale = Math.min(1, (double) longestSide / Math.max(width, height));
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
