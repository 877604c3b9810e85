package org.commonplace.core.picture.processing;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.commonplace.core.picture.ExifOrientation;
import org.commonplace.core.picture.Extent;

/**
 * Scales a picture down with a Lanczos filter and rotates it upright, buffering only a few rows at a time. The available libraries
 * either scale bilinearly, which blurs and leaves moire patterns, or take longer to scale than vips takes for three uploads.
 */
final class ImageResampler {
    private static final int LOBES = 3;

    private ImageResampler() {}

    /** The weights of the neighbouring source pixels that make one new pixel. */
    private static final class Taps {
        private final int first;
        private final float[] weights;

        Taps(int index, int from, int to) {
            double scale = (double) from / to;
            double spread = Math.max(1, scale);
            double centre = (index + 0.5) * scale - 0.5;
            double reach = from == to ? 0 : LOBES * spread;
            first = (int) Math.max(0, Math.ceil(centre - reach));
            double[] raw = IntStream.rangeClosed(first, (int) Math.min(from - 1, Math.floor(centre + reach)))
                    .mapToDouble(at -> sinc((at - centre) / spread) * sinc((at - centre) / spread / LOBES))
                    .toArray();
            double sum = Arrays.stream(raw).sum();
            weights = new float[raw.length];
            for (int i = 0; i < raw.length; i++) {
                weights[i] = (float) (raw[i] / sum);
            }
        }

        static List<Taps> along(int from, int to) {
            return IntStream.range(0, to).mapToObj(i -> new Taps(i, from, to)).toList();
        }

        private static double sinc(double x) {
            return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
        }
    }

    /** The size is that of the upright result. */
    static BufferedImage resize(BufferedImage source, ExifOrientation orientation, Extent upright) {
        PixelRowReader rows = new PixelRowReader(source);
        int channels = rows.channels();
        Extent size = upright.oriented(orientation);
        List<Taps> across = new ArrayList<>(Taps.along(rows.extent().width(), size.width()));
        List<Taps> down = Taps.along(rows.extent().height(), size.height());
        if (orientation.reversesPixels) {
            Collections.reverse(across);
        }
        BufferedImage result = new BufferedImage(
                upright.width(),
                upright.height(),
                channels == 4 ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR);
        int depth = down.stream().mapToInt(taps -> taps.weights.length).max().orElseThrow();
        float[][] recent = new float[depth][rows.extent().width() * channels];
        float[] blend = new float[recent[0].length];
        int[] line = new int[size.width() * channels];
        int unread = 0;
        for (int y = 0; y < size.height(); y++) {
            Taps taps = down.get(y);
            for (; unread < taps.first + taps.weights.length; unread++) {
                rows.read(unread, recent[unread % depth]);
            }
            Arrays.fill(blend, 0);
            for (int i = 0; i < taps.weights.length; i++) {
                add(recent[(taps.first + i) % depth], taps.weights[i], blend);
            }
            resampleRow(blend, across, channels, line);
            int place = orientation.reversesRows ? size.height() - 1 - y : y;
            if (orientation.swapsAxes) {
                result.getRaster().setPixels(place, 0, 1, size.width(), line);
            } else {
                result.getRaster().setPixels(0, place, size.width(), 1, line);
            }
        }
        return result;
    }

    /** Rows are blended before columns because the compiler turns this loop into vector instructions. */
    private static void add(float[] row, float weight, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += row[i] * weight;
        }
    }

    private static void resampleRow(float[] row, List<Taps> across, int channels, int[] line) {
        int to = 0;
        for (Taps taps : across) {
            float red = 0;
            float green = 0;
            float blue = 0;
            float alpha = 0;
            int from = taps.first * channels;
            for (float weight : taps.weights) {
                red += row[from] * weight;
                green += row[from + 1] * weight;
                blue += row[from + 2] * weight;
                alpha += channels == 4 ? row[from + 3] * weight : 0;
                from += channels;
            }
            float gain = channels == 4 && alpha > 0 ? 255 / alpha : 1;
            line[to++] = sample(red * gain);
            line[to++] = sample(green * gain);
            line[to++] = sample(blue * gain);
            if (channels == 4) {
                line[to++] = sample(alpha);
            }
        }
    }

    private static int sample(float value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5f)));
    }
}
