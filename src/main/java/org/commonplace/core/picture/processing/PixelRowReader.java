package org.commonplace.core.picture.processing;

import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.util.Arrays;
import org.commonplace.core.picture.Extent;

/** Reads a decoded picture of any layout row by row, as red, green, blue and perhaps alpha, from 0 to 255. */
final class PixelRowReader {
    private final BufferedImage image;
    private final int bands;
    private final int[] samples;
    private final int channels;

    PixelRowReader(BufferedImage image) {
        this.image = image;
        bands = hasPlainSamples() ? image.getRaster().getNumBands() : 4;
        samples = new int[image.getWidth() * bands];
        channels = hasTransparency() ? 4 : 3;
    }

    Extent extent() {
        return new Extent(image.getWidth(), image.getHeight());
    }

    /** Returns 4 if any pixel is not opaque, and otherwise 3. */
    int channels() {
        return channels;
    }

    /** Reads a row with premultiplied alpha, so that the colours of transparent pixels do not affect their neighbours. */
    void read(int y, float[] row) {
        float unit = 255f / loadSamples(y);
        if (bands == 3) {
            for (int i = 0; i < row.length; i++) {
                row[i] = samples[i] * unit;
            }
            return;
        }
        for (int from = 0, to = 0; to < row.length; from += bands, to += channels) {
            float alpha = channels == 4 ? samples[from + bands - 1] * unit : 255;
            for (int colour = 0; colour < 3; colour++) {
                row[to + colour] = samples[bands < 3 ? from : from + colour] * unit * alpha / 255;
            }
            if (channels == 4) {
                row[to + 3] = alpha;
            }
        }
    }

    /** Such samples are read directly, because {@code getRGB} is slow and brightens greyscale images, which it treats as linear. */
    private boolean hasPlainSamples() {
        return image.getColorModel() instanceof ComponentColorModel;
    }

    /** Loads a row into {@code samples}, and returns the maximum value that a sample can have. */
    private int loadSamples(int y) {
        int width = image.getWidth();
        if (hasPlainSamples()) {
            image.getRaster().getPixels(0, y, width, 1, samples);
            return (1 << image.getColorModel().getComponentSize(0)) - 1;
        }
        int[] packed = image.getRGB(0, y, width, 1, null, 0, width);
        Arrays.setAll(samples, i -> Integer.rotateLeft(packed[i / 4], 16 + i % 4 * 8) & 0xFF);
        return 255;
    }

    private boolean hasTransparency() {
        for (int y = 0; y < image.getHeight() && image.getColorModel().hasAlpha(); y++) {
            int opaque = loadSamples(y);
            for (int i = bands - 1; i < samples.length; i += bands) {
                if (samples[i] != opaque) {
                    return true;
                }
            }
        }
        return false;
    }
}
