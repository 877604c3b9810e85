package org.commonplace.core.picture.processing;

import java.awt.image.WritableRaster;

/** Decodes WebP's uncompressed alpha channel, which the ImageIO decoder treats as opaque. */
final class WebPAlphaDecoder {
    private WebPAlphaDecoder() {}

    /** The chunk has a header byte and then one byte for each pixel. The raster has only every {@code step}th pixel. */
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

    /** Predicts a value from the pixel to the left, from the pixel above, or from the gradient through both. */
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
