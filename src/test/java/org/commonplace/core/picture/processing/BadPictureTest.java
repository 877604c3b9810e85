package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadPictureTest extends ImageProcessorTestBase {
    private static final List<String> FIXTURES = List.of(
            "cmyk.jpg",
            "progressive.jpg",
            "lossy.webp",
            "lossless.webp",
            "interlaced-16-bit.png",
            "animated.gif",
            "animated.webp");

    @ParameterizedTest
    @CsvSource({"'',is empty", "<svg onload=alert(1)/>,not a JPEG", "%PDF-1.7,not a JPEG", "GIF89a,damaged"})
    void whatIsNoPictureIsRefused(String content, String cause) {
        assertThatThrownBy(() -> process(SampleMetadata.ascii(content)))
                .isInstanceOf(Refusal.Invalid.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsCutShortIsRefusedAndNotFilledWithGrey() {
        Stream.concat(FIXTURES.stream().map(SampleImages::fixture), Stream.of(SampleImages.jpeg(900, 900)))
                .forEach(file -> assertThatThrownBy(() -> process(Arrays.copyOf(file, file.length * 3 / 4)))
                        .isInstanceOf(Refusal.Invalid.class)
                        .hasMessageContaining("cut short"));
    }

    @Test
    void aJpegThatLacksOnlyItsEndMarkIsWhole() {
        byte[] file = SampleImages.jpeg(64, 64);
        process(Arrays.copyOf(file, file.length - 2)).both().forEach(SampleImages::assertQuarters);
    }

    @ParameterizedTest
    @CsvSource({"12001,10000", "70000,1", "40000,40000"})
    void theSizeIsCheckedBeforeAnyPixelIsDecoded(int width, int height) {
        assertThatThrownBy(() -> process(SampleMetadata.pngDeclaringSize(width, height)))
                .isInstanceOf(Refusal.TooLarge.class)
                .hasMessageContaining("120 megapixels");
    }

    @Test
    void aPictureThatWouldNotFitInMemoryIsRefused() {
        darkroom = new ImageProcessor(120, 30 << 20, INSTALLED);
        assertThatThrownBy(() -> process(SampleMetadata.pngDeclaringSize(2000, 2000)))
                .hasMessageContaining("more memory");
        darkroom = new ImageProcessor(120, 170 << 20, INSTALLED);
        byte[] progressive = SampleImages.fixture("progressive.jpg");
        ByteBuffer.wrap(progressive)
                .putInt(new String(progressive, ISO_8859_1).indexOf("\377\302") + 5, 7_400 << 16 | 16_000);
        assertThatThrownBy(() -> process(progressive)).hasMessageContaining("more memory");
    }

    @Test
    void heicWithoutAConverterGetsAdviceAndAHugeOneIsNeverConverted() {
        darkroom = new ImageProcessor(120, 170 << 20, new HeicConverter(""));
        byte[] heic = SampleImages.fixture("turned.heic");
        assertThatThrownBy(() -> process(heic))
                .isInstanceOf(Refusal.Invalid.class)
                .hasMessageContainingAll("HEIC", "libheif", "Export it as a JPEG");
        ByteBuffer.wrap(heic).putInt(new String(heic, ISO_8859_1).indexOf("ispe") + 8, 1 << 30);
        assertThatThrownBy(() -> process(heic)).isInstanceOf(Refusal.TooLarge.class);
    }

    @Test
    void damageAnywhereGivesAPictureOrARefusal() {
        Random random = new Random(5);
        List<byte[]> files =
                new ArrayList<>(FIXTURES.stream().map(SampleImages::fixture).toList());
        files.add(SampleMetadata.jpeg(SampleImages.quarters(32, 32), 6, "2024:05:01 09:30:00"));
        darkroom = new ImageProcessor(1, 170 << 20, INSTALLED);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] file = files.get(round % files.size()).clone();
            random.ints(2, 0, file.length).forEach(at -> file[at] = (byte) (file[at] ^ (1 + at * 31 % 255)));
            try {
                assertThat(SampleImages.decode(process(file).thumbnail())).isNotNull();
            } catch (Refusal.Invalid | Refusal.TooLarge refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 399);
    }
}
