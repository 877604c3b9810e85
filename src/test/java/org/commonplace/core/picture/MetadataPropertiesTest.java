package org.commonplace.core.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.Mutations;
import org.commonplace.testing.SampleMetadata;

class MetadataPropertiesTest {
    @Property(seed = "1")
    void eachSpellingOfACaptureDateGivesThatDate(@ForAll Random dice) {
        OffsetDateTime time = time(dice);
        String xmp = "<x exif:DateTimeOriginal=\"" + format(time, "uuuu-MM-dd'T'HH:mm:ss.SSXXX") + "\"/>";
        String iptc =
                "\034\002\067\000\010" + format(time, "uuuuMMdd") + "\034\002\074\000\013" + format(time, "HHmmssxx");

        assertThat(CaptureDates.parse(format(time, "uuuu:MM:dd HH:mm:ssxxx"))).contains(time);
        assertThat(CaptureDates.parse(format(time, "uuuu-MM-dd'T'HH:mm:ssxx"))).contains(time);
        assertThat(CaptureDates.ofXmp(xmp.getBytes(UTF_8))).contains(time);
        assertThat(CaptureDates.ofIptc(iptc.getBytes(UTF_8))).contains(time);
    }

    @Property(seed = "2", tries = 1000)
    void anyCaptureDateIsStorableOrNotRead(@ForAll Random dice) {
        CaptureDates.parse(Mutations.ofText(dice, "2024:02:29 23:59:59+14:00", ": - + . T Z ３"))
                .ifPresent(time -> assertThat(time.getYear()).isBetween(1800, 9998));
    }

    @Property(seed = "3")
    void theExifThatWeWriteIsReadBackTheSame(
            @ForAll Random dice, @ForAll ExifOrientation orientation, @ForAll boolean adobeRgb) {
        ExifData exif = new ExifData(orientation, time(dice), "", adobeRgb);

        assertThat(ExifData.parse(ExifWriter.write(exif), Optional.empty())).isEqualTo(exif);
    }

    @Property(seed = "4", tries = 1000)
    void damagedExifGivesWhatCanBeWrittenAgain(@ForAll Random dice) {
        byte[] block = Mutations.ofBytes(dice, SampleMetadata.exif(6, "2024:07:01 10:20:30", "+02:00"));
        ExifData exif = ExifData.parse(block, Optional.empty());

        assertThat(exif.camera()).matches(Texts::isStorable);
        assertThat(ExifData.parse(ExifWriter.write(exif), Optional.empty()))
                .isEqualTo(new ExifData(exif.orientation(), exif.takenAt(), "", exif.adobeRgb()));
    }

    @Property(seed = "5")
    void theBrandOfAnMp4ContainerDecidesItsFormatWhateverItsSize(@ForAll int size) {
        Map<String, Format> brands =
                Map.of("isom", Format.MP4, "qt  ", Format.MOV, "heic", Format.HEIC, "avif", Format.BINARY);

        brands.forEach((brand, format) -> assertThat(FormatDetector.detect(ByteBuffer.allocate(16)
                        .putInt(size & 0xFFFF)
                        .put(("ftyp" + brand).getBytes(UTF_8))
                        .array()))
                .isEqualTo(format));
    }

    private static OffsetDateTime time(Random dice) {
        return Instant.ofEpochSecond(dice.nextLong(-5_000_000_000L, 5_000_000_000L))
                .atOffset(ZoneOffset.ofTotalSeconds(dice.nextInt(-48, 57) * 900));
    }

    private static String format(OffsetDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time);
    }
}
