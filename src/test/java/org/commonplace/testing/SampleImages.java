package org.commonplace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.commonplace.core.Disk;

/** Creates sample images, and makes assertions about the images that the site returns. */
public final class SampleImages {
    /** The colours of the sample's quarters: top left, top right, bottom left and bottom right. */
    public static final List<Color> QUARTERS = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW);

    private SampleImages() {}

    public static BufferedImage draw(int width, int height, int type, IntBinaryOperator argb) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            int row = y;
            image.setRGB(
                    0,
                    y,
                    width,
                    1,
                    IntStream.range(0, width).map(x -> argb.applyAsInt(x, row)).toArray(),
                    0,
                    width);
        }
        return image;
    }

    public static BufferedImage quarters(int width, int height) {
        return draw(
                width,
                height,
                BufferedImage.TYPE_INT_RGB,
                (x, y) -> QUARTERS.get(x * 2 / width + y * 2 / height * 2).getRGB());
    }

    public static byte[] jpeg(int width, int height) {
        return encode(quarters(width, height), "jpeg");
    }

    /** Returns a PNG of random pixels. It cannot be compressed, so it takes about three bytes for each pixel. */
    public static byte[] noise(int side) {
        Random random = new Random(side);
        return encode(draw(side, side, BufferedImage.TYPE_INT_RGB, (x, y) -> random.nextInt()), "png");
    }

    public static byte[] encode(BufferedImage image, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(Disk.call(() -> ImageIO.write(image, format, bytes))).isTrue();
        return bytes.toByteArray();
    }

    public static BufferedImage decode(byte[] file) {
        return Disk.call(() -> ImageIO.read(new ByteArrayInputStream(file)));
    }

    /** Reads a file from {@code src/test/resources/pictures}. */
    public static byte[] fixture(String name) {
        return Disk.call(() -> Files.readAllBytes(Path.of("src/test/resources/pictures", name)));
    }

    /** Asserts the colour at a position that is given as fractions of the width and the height. */
    public static void assertColour(BufferedImage image, double x, double y, Color expected, int tolerance) {
        Color found = new Color(image.getRGB((int) (x * image.getWidth()), (int) (y * image.getHeight())), true);
        assertThat(distance(found, expected))
                .as("%s with alpha %d at %s, %s, against %s", found, found.getAlpha(), x, y, expected)
                .isLessThanOrEqualTo(tolerance);
    }

    public static void assertQuarters(BufferedImage image) {
        for (int i = 0; i < 4; i++) {
            assertColour(image, 0.25 + i % 2 * 0.5, 0.25 + i / 2 * 0.5, QUARTERS.get(i), 12);
        }
    }

    private static int distance(Color one, Color other) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs((one.getRGB() >> shift & 0xFF) - (other.getRGB() >> shift & 0xFF)))
                .max()
                .orElseThrow();
    }
}
