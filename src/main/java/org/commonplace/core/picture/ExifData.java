package org.commonplace.core.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifTiffHandler;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The few Exif fields that the site uses. The location is never read.
 *
 * @param takenAt the time on the camera's clock, treated as UTC if the camera recorded no offset
 */
public record ExifData(
        ExifOrientation orientation, @Nullable OffsetDateTime takenAt, String camera) {
    public static final ExifData NONE = new ExifData(ExifOrientation.UPRIGHT, null, "");

    private static final byte[] PREAMBLE = "Exif\0\0".getBytes(ISO_8859_1);
    private static final Pattern TIME = Pattern.compile("(\\d{4})\\D(\\d\\d)\\D(\\d\\d)\\D(\\d\\d:\\d\\d(:\\d\\d)?).*");

    public static boolean hasPreamble(byte[] block) {
        return Arrays.equals(Arrays.copyOf(block, PREAMBLE.length), PREAMBLE);
    }

    /** Returns whatever can be read from a damaged block, because bad Exif data is no reason to reject a picture. */
    public static ExifData parse(byte[] block) {
        Metadata metadata = new Metadata();
        try {
            new TiffReader()
                    .processTiff(
                            new ByteArrayReader(block, hasPreamble(block) ? PREAMBLE.length : 0),
                            new WantedTagsHandler(metadata),
                            0);
        } catch (TiffProcessingException | IOException | RuntimeException broken) {
            return of(metadata);
        }
        return of(metadata);
    }

    public ExifData alreadyUpright() {
        return new ExifData(ExifOrientation.UPRIGHT, takenAt, camera);
    }

    private static ExifData of(Metadata metadata) {
        String maker = text(metadata, ExifDirectoryBase.TAG_MAKE).split(" ", 2)[0];
        String model = text(metadata, ExifDirectoryBase.TAG_MODEL);
        return new ExifData(
                ExifOrientation.of(text(metadata, ExifDirectoryBase.TAG_ORIENTATION)),
                time(
                        text(metadata, ExifDirectoryBase.TAG_DATETIME_ORIGINAL),
                        text(metadata, ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL)),
                model.regionMatches(true, 0, maker, 0, maker.length()) ? model : (maker + " " + model).strip());
    }

    private static String text(Metadata metadata, int tag) {
        return metadata.getDirectoriesOfType(ExifDirectoryBase.class).stream()
                .filter(directory -> directory.containsTag(tag))
                .findFirst()
                .map(directory -> Optional.ofNullable(directory.getStringValue(tag))
                        .map(value -> new String(value.getBytes(), UTF_8))
                        .orElseGet(() -> directory.getString(tag)))
                .map(value -> value.replaceAll("[\\p{Cc}\\s]+", " ").strip())
                .orElse("");
    }

    /** A camera whose clock was never set writes zeros or spaces. */
    private static @Nullable OffsetDateTime time(String clock, String offset) {
        try {
            return LocalDateTime.parse(TIME.matcher(clock).replaceFirst("$1-$2-$3T$4"))
                    .atOffset(offset.matches("[+-](0\\d|1[0-4]):[0-5]\\d") ? ZoneOffset.of(offset) : ZoneOffset.UTC);
        } catch (DateTimeException unset) {
            return null;
        }
    }

    /** Skips all tags except the wanted ones. That includes maker notes, which a crafted file can make enormous. */
    private static final class WantedTagsHandler extends ExifTiffHandler {
        private static final int MAX_TAG_BYTES = 128;
        private static final Set<Integer> WANTED = Set.of(
                ExifDirectoryBase.TAG_ORIENTATION,
                ExifDirectoryBase.TAG_MAKE,
                ExifDirectoryBase.TAG_MODEL,
                ExifDirectoryBase.TAG_DATETIME_ORIGINAL,
                ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL);

        WantedTagsHandler(Metadata metadata) {
            super(metadata, null, 0);
        }

        @Override
        public boolean tryEnterSubIfd(int tag) {
            return tag == ExifIFD0Directory.TAG_EXIF_SUB_IFD_OFFSET && super.tryEnterSubIfd(tag);
        }

        /** The next directory describes the embedded preview. */
        @Override
        public boolean hasFollowerIfd() {
            return false;
        }

        @Override
        public boolean customProcessTag(
                int offset, Set<Integer> visited, int headerOffset, RandomAccessReader reader, int tag, int bytes) {
            return !WANTED.contains(tag) || bytes > MAX_TAG_BYTES;
        }
    }
}
