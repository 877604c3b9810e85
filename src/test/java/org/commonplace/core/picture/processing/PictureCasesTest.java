package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.ExifOrientation;
import org.commonplace.core.picture.ExifWriter;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.program.Program;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures from scanners, editors, older cameras and screenshots, and the full-size copies that others download. */
class PictureCasesTest extends ImageProcessorTestBase {
    private static final byte[] PLAIN = SampleImages.jpeg(32, 32);
    private static final OffsetDateTime NOON = OffsetDateTime.parse("2024-07-01T12:00Z");

    static Stream<Named<byte[]>> dated() {
        String xmp = "http://ns.adobe.com/xap/1.0/\0";
        return Stream.of(
                Named.of("digitized", withExif(PLAIN, retagged(0x9004))),
                Named.of("modified", withExif(PLAIN, retagged(0x0132))),
                Named.of(
                        "XMP attribute",
                        SampleMetadata.withSegment(
                                PLAIN,
                                0xE1,
                                SampleMetadata.ascii(
                                        xmp
                                                + "<x xmp:CreateDate='2025-01-01' photoshop:DateCreated=\"2024-07-01T12:00:00.25\"/>"))),
                Named.of(
                        "IPTC",
                        SampleMetadata.withSegment(
                                PLAIN,
                                0xED,
                                SampleMetadata.ascii(
                                        "Photoshop 3.0\0008BIM\034\002\067\000\01020240701\034\002\074\000\013120000+0000"))),
                Named.of(
                        "XMP in a PNG",
                        SampleMetadata.withChunk(
                                SampleImages.noise(8),
                                "iTXt",
                                SampleMetadata.ascii(
                                        "XML:com.adobe.xmp\0\0\0\0\0<exif:DateTimeOriginal>2024-07-01T12:00Z<"))),
                Named.of(
                        "PNG text",
                        SampleMetadata.withChunk(
                                SampleImages.noise(8),
                                "tEXt",
                                SampleMetadata.ascii("Creation Time\0002024:07:01 12:00:00"))));
    }

    @ParameterizedTest
    @MethodSource("dated")
    void theDateIsFoundWhereverItIs(byte[] file) {
        assertThat(process(file).prints().exif().takenAt()).isEqualTo(NOON);
    }

    @Test
    void adobeRgbThatOnlyExifNamesIsConvertedAndStillNamedInADownload() throws IOException {
        byte[] green = SampleImages.encode(
                SampleImages.draw(16, 16, BufferedImage.TYPE_INT_RGB, (x, y) -> new Color(60, 160, 70).getRGB()),
                "jpeg");
        byte[] file = withExif(green, ExifWriter.write(new ExifData(ExifOrientation.UPRIGHT, null, "", true)));
        for (byte[] each : List.of(file, stripped(file))) {
            process(each).both().forEach(copy -> SampleImages.assertColour(copy, 0.5, 0.5, new Color(0, 161, 60), 6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4000,3000,2048,1536",
        "4000,2000,2048,1024",
        "14000,3000,4779,1024",
        "1080,20000,824,15265",
        "300,60000,82,16384",
        "300,2400,300,2400"
    })
    void aLongPictureKeepsItsShortSide(int width, int height, int shownWidth, int shownHeight) {
        assertThat(new Extent(width, height).legibleWithin(2048)).isEqualTo(new Extent(shownWidth, shownHeight));
    }

    @Test
    void aLongScreenshotIsLegible() {
        ResizedCopies copies = process(SampleImages.encode(SampleImages.quarters(500, 17_000), "png"));
        assertThat(copies.prints().display().extent()).isEqualTo(new Extent(482, 16_384));
        assertThat(copies.prints().thumbnail().extent().width()).isEqualTo(151);
    }

    @Test
    void theSecondImageOfAHeicFileIsUsedIfItIsThePrimaryOne() throws IOException {
        for (String program : List.of("heif-convert", "heif-info")) {
            Optional<Program> installed = Program.find(System.getenv("PATH"), program);
            assumeTrue(installed.isPresent(), program + " is not installed");
            Files.createSymbolicLink(scratch.resolve(program), installed.get().file());
        }
        darkroom = new ImageProcessor(120, 170 << 20, new HeicConverter(scratch.toString()));
        SampleImages.assertColour(
                process(SampleImages.fixture("second-is-primary.heic")).both().get(0), 0.5, 0.5, Color.BLUE, 8);
    }

    @ParameterizedTest
    @CsvSource({"1.17.6,too new for the site's libheif 1.17.6", "1.19.8,of a kind that the site cannot convert"})
    void anOldLibheifIsNamedWhenItFails(String version, String message) throws IOException {
        for (String program : List.of("heif-convert", "heif-info")) {
            Path script = Files.writeString(
                    scratch.resolve(program),
                    "#!/bin/sh\necho ' heif-info  libheif version: " + version + "' >&2\nexit 1\n");
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }
        darkroom = new ImageProcessor(120, 170 << 20, new HeicConverter(scratch.toString()));
        assertThatThrownBy(() -> process(SampleImages.fixture("turned.heic"))).hasMessageContaining(message);
    }

    @Test
    void aDownloadKeepsTheOrientationAndTheDateButNoLocation() throws IOException {
        byte[] exif = SampleMetadata.exif(6, "2024:07:01 12:00:00", "+02:00");
        byte[] png = SampleMetadata.withChunk(
                SampleMetadata.withChunk(SampleImages.noise(40), "eXIf", exif),
                "iTXt",
                SampleMetadata.ascii(SampleMetadata.XMP));
        for (byte[] file : List.of(
                SampleMetadata.jpeg(SampleImages.decode(SampleImages.noise(400)), 6, "2024:07:01 12:00:00"), png)) {
            byte[] copy = stripped(file);
            assertThat(new String(copy, ISO_8859_1)).doesNotContain(SampleMetadata.LOCATION, "xmpmeta", "Sample Works");
            assertThat(process(copy).prints().exif())
                    .isEqualTo(new ExifData(
                            ExifOrientation.LYING_LEFT, NOON.withOffsetSameLocal(ZoneOffset.ofHours(2)), "", false));
            assertThat(process(copy).display()).isEqualTo(process(file).display());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "progressive.jpg",
                "cmyk.jpg",
                "lossy.webp",
                "lossless.webp",
                "shape.webp",
                "animated.webp",
                "animated.gif",
                "interlaced-16-bit.png"
            })
    void aDownloadHasThePixelsOfTheOriginal(String name) throws IOException {
        byte[] file = SampleImages.fixture(name);
        byte[] copy = stripped(SampleMetadata.join(file, SampleMetadata.ascii(SampleMetadata.LOCATION)));
        assertThat(new String(copy, ISO_8859_1)).doesNotContain(SampleMetadata.LOCATION);
        assertThat(process(copy).display()).isEqualTo(process(file).display());
    }

    private byte[] stripped(byte[] file) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        MetadataStripper.copy(Files.write(scratch.resolve("original"), file), copy);
        return copy.toByteArray();
    }

    /** Returns an Exif block whose only date has this tag. */
    private static byte[] retagged(int tag) {
        return ByteBuffer.wrap(SampleMetadata.exif(1, "2024:07:01 12:00:00", ""))
                .putShort(102, (short) tag)
                .array();
    }

    private static byte[] withExif(byte[] jpeg, byte[] exif) {
        return SampleMetadata.withSegment(jpeg, 0xE1, SampleMetadata.join(SampleMetadata.ascii("Exif\0\0"), exif));
    }
}
