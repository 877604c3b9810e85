package org.commonplace.core.picture;

import java.awt.image.WritableRaster;

/** WebP's uncompressed transparency, which the decoder takes for opaque. */
final class PlainAlpha {
    private PlainAlpha() {}

    /** The chunk is a header byte and then a byte for each pixel, of which the picture has every {@code step}th. */
    static void apply(byte[] chunk, int width, int step, WritableRaster alpha) {
        int filter = chunk[0] >> 2 & 3;
        for (int at = 1; at < chunk.length; at++) {
            int x = (at - 1) % width;
            int y = (at - 1) / width;
            chunk[at] = (byte) (chunk[at]
                    + (filter == 0 || at == 1 ? 0 : predicted(chunk, at, width, x == 0 ? 2 : y == 0 ? 1 : filter)));
            if (x % step == 0 && y % step == 0) {
                alpha.setSample(x / step, y / step, 0, chunk[at] & 0xFF);
            }
        }
    }

    /** From the pixel to the left, the one above, or the slope through both. */
    private static int predicted(byte[] plane, int at, int width, int filter) {
        return switch (filter) {
            case 1 -> plane[at - 1];
            case 2 -> plane[at - width];
            default ->
                Math.max(
                        0,
                        Math.min(
                                255,
                                (plane[at - 1] & 0xFF) + (plane[at - width] & 0xFF) - (plane[at - width - 1] & 0xFF)));
        };
    }
}
