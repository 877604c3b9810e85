package org.commonplace.core.picture.processing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.commonplace.core.picture.ExifOrientation;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.LogoSize;

/** Makes the copies of a logo from its pixels alone, so that they have none of its metadata. The logo is never cropped. */
public final class LogoRenderer {
    private static final int MAX_HEADER_RATIO = 4;

    /** The Web App Manifest standard guarantees that a circle of this diameter is shown of a maskable icon. */
    private static final double SAFE_ZONE = 0.8;

    /** With this margin, the rounded corners of an icon on iOS cut nothing off. */
    private static final double APPLE_ZONE = 0.84;

    /** A logo that is brighter than this on average, from 0 to 255, cannot be seen well on white. */
    private static final int LIGHT_THRESHOLD = 190;

    private static final int TRANSPARENT = 0;
    private static final int WHITE = 0xFFFFFFFF;
    private static final int DARK = 0xFF191A18;

    private final BufferedImage logo;

    /** Reads a thumbnail that {@link ImageProcessor} has written, which is small, upright and in sRGB. */
    public LogoRenderer(Path thumbnail) throws IOException {
        logo = ImageIO.read(thumbnail.toFile());
    }

    public int headerWidth() {
        int height = LogoSize.HEADER.height();
        return Math.max(height / 2, Math.min(height * MAX_HEADER_RATIO, height * logo.getWidth() / logo.getHeight()));
    }

    /** Whether the logo needs a dark background. Transparent pixels do not count. */
    public boolean isLight() {
        double brightness = 0;
        double weight = 0;
        for (int pixel : logo.getRGB(0, 0, logo.getWidth(), logo.getHeight(), null, 0, logo.getWidth())) {
            brightness +=
                    alpha(pixel) * (0.299 * channel(pixel, 16) + 0.587 * channel(pixel, 8) + 0.114 * channel(pixel, 0));
            weight += alpha(pixel);
        }
        return brightness > LIGHT_THRESHOLD * weight;
    }

    public byte[] render(LogoSize size) throws IOException {
        int side = size.height();
        double longest = Math.max(logo.getWidth(), logo.getHeight());
        BufferedImage image = switch (size) {
            case HEADER ->
                centred(
                        new Extent(headerWidth(), side),
                        Math.min((double) headerWidth() / logo.getWidth(), (double) side / logo.getHeight()),
                        TRANSPARENT);
            case FAVICON, ICON_192, ICON_512 -> centred(new Extent(side, side), side / longest, TRANSPARENT);
            case MASKABLE ->
                centred(
                        new Extent(side, side),
                        side * SAFE_ZONE / Math.hypot(logo.getWidth(), logo.getHeight()),
                        background());
            case APPLE_TOUCH -> centred(new Extent(side, side), side * APPLE_ZONE / longest, background());
        };
        return ImageEncoder.encode(image, Format.PNG);
    }

    /** Continues the logo's own background if its corners are opaque, and otherwise chooses one on which it can be seen. */
    private int background() {
        int right = logo.getWidth() - 1;
        int bottom = logo.getHeight() - 1;
        boolean isOpaque = IntStream.of(
                        logo.getRGB(0, 0), logo.getRGB(right, 0), logo.getRGB(0, bottom), logo.getRGB(right, bottom))
                .allMatch(corner -> alpha(corner) == 255);
        if (isOpaque) {
            return logo.getRGB(0, 0);
        }
        return isLight() ? DARK : WHITE;
    }

    private BufferedImage centred(Extent canvas, double scale, int background) {
        int width = (int) Math.max(1, Math.round(logo.getWidth() * scale));
        int height = (int) Math.max(1, Math.round(logo.getHeight() * scale));
        BufferedImage scaled = ImageResampler.resize(logo, ExifOrientation.UPRIGHT, new Extent(width, height));
        int[] pixels = new int[canvas.width() * canvas.height()];
        Arrays.fill(pixels, background);
        int origin = (canvas.height() - height) / 2 * canvas.width() + (canvas.width() - width) / 2;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int pixel = scaled.getRGB(x, y);
                pixels[origin + y * canvas.width() + x] = background == TRANSPARENT ? pixel : blend(pixel, background);
            }
        }
        BufferedImage image = new BufferedImage(
                canvas.width(),
                canvas.height(),
                background == TRANSPARENT ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, canvas.width(), canvas.height(), pixels, 0, canvas.width());
        return image;
    }

    private static int blend(int pixel, int opaque) {
        int blended = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int mixed = channel(pixel, shift) * alpha(pixel) + channel(opaque, shift) * (255 - alpha(pixel));
            blended |= (mixed / 255) << shift;
        }
        return blended;
    }

    private static int alpha(int pixel) {
        return channel(pixel, 24);
    }

    private static int channel(int pixel, int shift) {
        return (pixel >> shift) & 0xFF;
    }
}
