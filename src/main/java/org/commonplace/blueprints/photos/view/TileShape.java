package org.commonplace.blueprints.photos.view;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.commonplace.core.picture.Extent;

/**
 * Names the CSS class that gives a tile the shape of its photo, so that rows are justified and their space is reserved before any picture
 * has loaded. The Content-Security-Policy allows no style attribute, so the shape is the nearest of those in {@code photos.css}.
 */
public final class TileShape {
    /** Widths in percent of the height. They include the shapes of the usual cameras and screens exactly. */
    private static final List<Integer> WIDTHS =
            List.of(46, 56, 67, 75, 80, 90, 100, 112, 125, 133, 150, 162, 178, 200, 217, 250, 300);

    private TileShape() {}

    public static String of(Extent extent) {
        double percent = 100.0 * extent.width() / extent.height();
        return "shape-"
                + Collections.min(WIDTHS, Comparator.comparingDouble(width -> Math.abs(Math.log(width / percent))));
    }
}
