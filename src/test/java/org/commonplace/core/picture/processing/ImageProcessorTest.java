package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.commonplace.testing.SampleMetadata.ascii;
import static org.commonplace.testing.SampleMetadata.join;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.ExifOrientation;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that each kind of image file gives the correct output. */
class ImageProcessorTest extends ImageProcessorTestBase {
    private static final String TAKEN = "2024:05:01 09:30:00";
    private static final byte[] LINEAR =
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();

    /** The stored order of the quarters for each orientation follows the Exif standard's table of where row 0 and column 0 lie. */
    @ParameterizedTest
    @CsvSource({"1,0123", "2,1032", "3,3210", "4,2301", "5,0213", "6,1302", "7,3120", "8,2031"})
    void everyOrientationIsUprightInEverySize(int orientation, String stored) {
        int width = orientation < 5 ? 900 : 600;
        int height = 1500 - width;
        ResizedCopies copies = process(SampleMetadata.jpeg(
                SampleImages.draw(
                        width,
                        height,
                        BufferedImage.TYPE_INT_RGB,
                        (x, y) -> SampleImages.QUARTERS
                                .get(stored.charAt(x * 2 / width + y * 2 / height * 2) - '0')
                                .getRGB()),
                orientation,
                TAKEN));
        copies.both().forEach(SampleImages::assertQuarters);
        assertThat(copies.prints().extent()).isEqualTo(new Extent(900, 600));
        assertThat(copies.both()).extracting(BufferedImage::getWidth).containsExactly(640, 900);
        copies.assertNoLocation();
    }

    @Test
    void theDateAndCameraAreReadAndAnUnsetClockIsNoDate() {
        ExifData exif = process(SampleMetadata.jpeg(SampleImages.quarters(8, 8), 1, TAKEN))
                .prints()
                .exif();
        assertThat(exif.takenAt()).isEqualTo("2024-05-01T09:30+02:00");
        assertThat(exif.camera()).isEqualTo("Sample Box 2");
        assertThat(ExifData.parse(SampleMetadata.exif(1, TAKEN, "  :  "), Optional.empty())
                        .takenAt())
                .isEqualTo("2024-05-01T09:30Z");
        assertThat(ExifData.parse(SampleMetadata.exif(0, "0000:00:00 00:00:00", ""), Optional.empty()))
                .isEqualTo(new ExifData(ExifOrientation.UPRIGHT, null, "Sample Box 2", false));
    }

    @Test
    void aPngIsTurnedByItsExifAndLosesItsPlace() {
        BufferedImage upsideDown = SampleImages.draw(
                40,
                20,
                BufferedImage.TYPE_INT_RGB,
                (x, y) -> SampleImages.QUARTERS.get(3 - x / 20 - y / 10 * 2).getRGB());
        byte[] png = SampleMetadata.withChunk(
                SampleImages.encode(upsideDown, "png"), "eXIf", SampleMetadata.exif(3, TAKEN, ""));
        ResizedCopies copies = process(
                SampleMetadata.withChunk(png, "iTXt", ascii("XML:com.adobe.xmp\0\0\0\0\0" + SampleMetadata.XMP)));
        copies.both().forEach(SampleImages::assertQuarters);
        copies.assertNoLocation();
        assertThat(copies.prints().display().format()).isEqualTo(Format.PNG);
        assertThat(process(SampleImages.noise(200)).prints().display().format()).isEqualTo(Format.JPEG);
    }

    /** A linear intensity of 50% is 188 in sRGB. */
    @Test
    void aColourProfileIsApplied() throws IOException {
        BufferedImage half = SampleImages.draw(32, 32, BufferedImage.TYPE_INT_RGB, (x, y) -> 0x8000FF);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(LINEAR);
        }
        for (byte[] file : List.of(
                SampleMetadata.withSegment(
                        SampleImages.encode(half, "jpeg"), 0xE2, join(ascii("ICC_PROFILE\0\1\1"), LINEAR)),
                SampleMetadata.withChunk(
                        SampleImages.encode(half, "png"), "iCCP", join(ascii("linear\0\0"), packed.toByteArray())))) {
            process(file).both().forEach(copy -> SampleImages.assertColour(copy, 0.5, 0.5, new Color(188, 0, 255), 14));
        }
        byte[] broken = SampleMetadata.withSegment(
                SampleImages.jpeg(32, 32), 0xE2, ascii("ICC_PROFILE\0\1\1" + "not a profile".repeat(20)));
        process(broken).both().forEach(SampleImages::assertQuarters);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmyk.jpg", "progressive.jpg", "lossy.webp", "lossless.webp", "interlaced-16-bit.png"})
    void otherCodingsGiveTheSameColours(String name) {
        process(SampleImages.fixture(name)).both().forEach(SampleImages::assertQuarters);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png"})
    void greyKeepsItsBrightness(String format) {
        BufferedImage grey = new BufferedImage(16, 16, BufferedImage.TYPE_BYTE_GRAY);
        DataBuffer samples = grey.getRaster().getDataBuffer();
        IntStream.range(0, samples.getSize()).forEach(i -> samples.setElem(i, 90));
        process(SampleImages.encode(grey, format))
                .both()
                .forEach(copy -> SampleImages.assertColour(copy, 0.5, 0.5, new Color(90, 90, 90), 2));
    }

    @Test
    void transparencyIsKeptAndHiddenColourDoesNotBleed() {
        byte[] png = SampleImages.encode(
                SampleImages.draw(1281, 100, BufferedImage.TYPE_INT_ARGB, (x, y) -> x < 641 ? 0xFF202020 : 0x00FF0000),
                "png");
        for (BufferedImage copy : process(png).both()) {
            SampleImages.assertColour(copy, 0.2, 0.5, new Color(0x202020), 1);
            assertThat(copy.getRGB(copy.getWidth() - 1, 5) >>> 24).isZero();
            assertThat(copy.getRGB(copy.getWidth() / 2, 5) >> 16 & 0xFF).isBetween(0x1E, 0x22);
        }
    }

    @Test
    void aWebPWhoseTransparencyIsNotCompressedKeepsIt() {
        assertShape(process(SampleImages.fixture("shape.webp")));
    }

    private static void assertShape(ResizedCopies copies) {
        for (BufferedImage copy : copies.both()) {
            SampleImages.assertColour(copy, 0.5, 0.5, new Color(0x202020), 8);
            assertThat(copy.getRGB(60, 30) >>> 24).isLessThan(8);
        }
    }

    @Test
    void edgesStaySharpAndFinePatternsLeaveNoMoire() {
        byte[] png = SampleImages.encode(
                SampleImages.draw(
                        1900,
                        950,
                        BufferedImage.TYPE_INT_RGB,
                        (x, y) -> (y < 475 ? x % 2 == 0 : x < 950) ? 0 : 0xFFFFFF),
                "png");
        BufferedImage thumbnail = process(png).both().get(0);
        assertThat(IntStream.range(10, 630).map(x -> thumbnail.getRGB(x, 20) & 0xFF))
                .allMatch(grey -> Math.abs(grey - 128) < 6);
        assertThat(thumbnail.getRGB(319, 240) & 0xFF).isLessThan(25);
        assertThat(thumbnail.getRGB(320, 240) & 0xFF).isGreaterThan(230);
    }

    @ParameterizedTest
    @ValueSource(strings = {"animated.gif", "animated.webp"})
    void anAnimationKeepsItsFramesAndLosesItsPlace(String name) throws IOException {
        byte[] file = SampleImages.fixture(name);
        ResizedCopies copies = process(file);
        assertThat(SampleMetadata.containsLocation(file)).isTrue();
        copies.assertNoLocation();
        assertThat(copies.prints().animated()).isTrue();
        SampleImages.assertQuarters(SampleImages.decode(copies.thumbnail()));
        try (ImageInputStream in = ImageIO.createImageInputStream(new ByteArrayInputStream(copies.display()))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(2);
        }
        assertThat(new String(copies.display(), ISO_8859_1)).containsAnyOf("NETSCAPE2.0", "ANIM");
    }

    @Test
    void aFirstFrameThatIsSmallerThanItsGifStaysInItsPlace() {
        byte[] gif = SampleImages.encode(
                SampleImages.draw(10, 10, BufferedImage.TYPE_BYTE_INDEXED, (x, y) -> 0xFFFF0000), "gif");
        gif[6] = 40;
        gif[new String(gif, ISO_8859_1).indexOf(",\0\0\0\0\n\0\n\0") + 1] = 30;
        ResizedCopies copies = process(gif);
        assertThat(copies.prints().extent()).isEqualTo(new Extent(40, 10));
        SampleImages.assertColour(copies.both().get(1), 0.9, 0.5, Color.RED, 0);
        assertThat(copies.both().get(1).getRGB(5, 5) >>> 24).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,1", "30000,2,2048,1", "3,5000,1,2048"})
    void oddShapesKeepAPixel(int width, int height, int displayWidth, int displayHeight) {
        assertThat(process(SampleImages.jpeg(width, height)).prints().display().extent())
                .isEqualTo(new Extent(displayWidth, displayHeight));
    }

    @Test
    void aSquareIsCutFromTheMiddle() {
        byte[] wide = SampleImages.encode(
                SampleImages.draw(1800, 600, BufferedImage.TYPE_INT_RGB, (x, y) -> x / 600 == 1 ? 0xFF0000 : 0), "png");
        ResizedCopies copies = process(wide, Cut.SQUARE);
        assertThat(copies.both())
                .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
                .containsExactly(tuple(128, 128), tuple(512, 512));
        copies.both().forEach(copy -> SampleImages.assertColour(copy, 0, 0, Color.RED, 4));
    }

    /** Each program is tested separately, because each one rotates the image itself. The fixture is stored on its side. */
    @ParameterizedTest
    @ValueSource(strings = {"vips", "heif-convert", "heif-dec"})
    void heicIsConvertedByWhicheverProgramIsThere(String program) throws IOException {
        Path installed = Path.of("/usr/bin", program);
        assumeTrue(Files.isExecutable(installed), program + " is not installed");
        Files.createSymbolicLink(scratch.resolve(program), installed);
        darkroom = new ImageProcessor(120, 170 << 20, new HeicConverter(scratch.toString()));
        ResizedCopies copies = process(SampleImages.fixture("turned.heic"));
        assertThat(copies.prints().format()).isEqualTo(Format.HEIC);
        assertThat(copies.prints().extent()).isEqualTo(new Extent(128, 64));
        assertShape(process(SampleImages.fixture("shape.heic")));
        copies.both().forEach(SampleImages::assertQuarters);
        copies.assertNoLocation();
    }
}
