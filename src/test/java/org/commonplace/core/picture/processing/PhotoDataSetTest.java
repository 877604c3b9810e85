package org.commonplace.core.picture.processing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.commonplace.core.picture.Extent;
import org.commonplace.testing.SampleImages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares our output with that of libvips, for photos from real cameras and editors. It is skipped without the photos or libvips. */
class PhotoDataSetTest extends ImageProcessorTestBase {
    private static final Path PHOTOS = Path.of(System.getProperty("test.data", "../shared/data"), "photos");

    private static final Set<String> WITH_PROFILES = Set.of("adobe-rgb.jpg", "display-p3-gps.heic");

    private static final double TOLERANCE = 5;

    @ParameterizedTest
    @CsvSource({
        "Landscape_1.jpg,1800,1200",
        "Landscape_2.jpg,1800,1200",
        "Landscape_3.jpg,1800,1200",
        "Landscape_4.jpg,1800,1200",
        "Landscape_5.jpg,1800,1200",
        "Landscape_6.jpg,1800,1200",
        "Landscape_7.jpg,1800,1200",
        "Landscape_8.jpg,1800,1200",
        "gps.jpg,640,480",
        "progressive.jpg,256,160",
        "greyscale.jpg,128,128",
        "adobe-rgb.jpg,2000,1072",
        "alpha.png,200,150",
        "animated.gif,320,240",
        "lossy.webp,480,360",
        "lossless.webp,386,395",
        "plain.heic,640,426",
        "display-p3-gps.heic,2566,3313"
    })
    void eachGivesTheRightPicture(String name, int width, int height) throws Exception {
        ResizedCopies copies = process(read(name));
        assertThat(copies.prints().extent()).isEqualTo(new Extent(width, height));
        copies.assertNoLocation();
        for (BufferedImage copy : copies.both()) {
            assertThat(difference(copy, reference(name, copy, WITH_PROFILES.contains(name))))
                    .isLessThan(TOLERANCE);
        }
        if (WITH_PROFILES.contains(name)) {
            BufferedImage thumbnail = copies.both().get(0);
            assertThat(difference(thumbnail, reference(name, thumbnail, false)))
                    .as("against its colours unconverted")
                    .isGreaterThan(TOLERANCE);
        }
    }

    /** libvips assumes a printer profile for a CMYK file that has none. Like browsers, we convert the ink values directly. */
    @Test
    void cmykIsRedOnBlack() throws IOException {
        for (BufferedImage copy : process(read("cmyk.jpg")).both()) {
            SampleImages.assertColour(copy, 0.05, 0.02, Color.RED, 24);
            SampleImages.assertColour(copy, 0.5, 0.9, Color.BLACK, 12);
        }
    }

    private static byte[] read(String name) throws IOException {
        assumeTrue(Files.isDirectory(PHOTOS), "The public test photos are not at " + PHOTOS);
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/vips")), "libvips is not installed");
        return Files.readAllBytes(PHOTOS.resolve(name));
    }

    private BufferedImage reference(String name, BufferedImage like, boolean converted) throws Exception {
        Path out = scratch.resolve("reference.png");
        Process vips = new ProcessBuilder(
                        "vips",
                        "thumbnail",
                        PHOTOS.resolve(name).toString(),
                        out + "[strip,compression=1]",
                        "" + like.getWidth(),
                        "--height=" + like.getHeight(),
                        "--size=force",

                        // libvips shifts the colours if it is asked to convert a file that has no profile.
                        converted ? "--export-profile=srgb" : "--intent=relative")
                .start();
        assertThat(vips.waitFor()).isZero();
        BufferedImage image = ImageIO.read(out.toFile());
        // getRGB would treat grey values as linear and brighten them.
        return image.getType() == BufferedImage.TYPE_BYTE_GRAY
                ? SampleImages.draw(
                        like.getWidth(),
                        like.getHeight(),
                        BufferedImage.TYPE_INT_RGB,
                        (x, y) -> image.getRaster().getSample(x, y, 0) * 0x010101)
                : image;
    }

    /** Returns the largest difference in one channel (0 to 255) between the mean colours of 16-pixel blocks on a white background. */
    private static double difference(BufferedImage one, BufferedImage other) {
        int across = one.getWidth() / 16;
        return IntStream.range(0, across * (one.getHeight() / 16) * 3)
                .mapToDouble(i -> Math.abs(mean(one, i / 3 % across, i / 3 / across, i % 3)
                        - mean(other, i / 3 % across, i / 3 / across, i % 3)))
                .max()
                .orElseThrow();
    }

    private static double mean(BufferedImage image, int column, int row, int colour) {
        return IntStream.of(image.getRGB(column * 16, row * 16, 16, 16, null, 0, 16))
                .mapToDouble(argb -> 255 - (255 - (argb >> colour * 8 & 0xFF)) * (argb >>> 24) / 255.0)
                .average()
                .orElseThrow();
    }
}
