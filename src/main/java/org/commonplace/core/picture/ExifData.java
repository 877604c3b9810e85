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
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.ExifTiffHandler;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The few Exif fields that the site uses. The location is never read.
 *
 * @param takenAt the time on the camera's clock, treated as UTC if the camera recorded no offset
 * @param adobeRgb whether the camera says that the colours are Adobe RGB, which cameras do without adding a colour profile
 */
public record ExifData(
        ExifOrientation orientation, @Nullable OffsetDateTime takenAt, String camera, boolean adobeRgb) {
    public static final ExifData NONE = new ExifData(ExifOrientation.UPRIGHT, null, "", false);

    private static final byte[] PREAMBLE = "Exif\0\0".getBytes(ISO_8859_1);

    private static boolean hasPreamble(byte[] block) {
        return Arrays.equals(Arrays.copyOf(block, PREAMBLE.length), PREAMBLE);
    }

    /**
     * Returns whatever can be read from a damaged block, because bad Exif data is no reason to reject a picture.
     *
     * @param edited the date from the file's other metadata, which counts only if Exif has no capture date
     */
    public static ExifData parse(byte[] block, Optional<OffsetDateTime> edited) {
        Metadata metadata = new Metadata();
        try {
            new TiffReader()
                    .processTiff(
                            new ByteArrayReader(block, hasPreamble(block) ? PREAMBLE.length : 0),
                            new WantedTagsHandler(metadata),
                            0);
        } catch (TiffProcessingException | IOException | RuntimeException broken) {
            return of(metadata, edited);
        }
        return of(metadata, edited);
    }

    public ExifData alreadyUpright() {
        return new ExifData(ExifOrientation.UPRIGHT, takenAt, camera, adobeRgb);
    }

    private static ExifData of(Metadata metadata, Optional<OffsetDateTime> edited) {
        String maker = text(metadata, ExifDirectoryBase.TAG_MAKE).split(" ", 2)[0];
        String model = text(metadata, ExifDirectoryBase.TAG_MODEL);
        return new ExifData(
                ExifOrientation.of(text(metadata, ExifDirectoryBase.TAG_ORIENTATION)),
                time(metadata, ExifDirectoryBase.TAG_DATETIME_ORIGINAL, ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL)
                        .or(() -> edited)
                        .or(() -> time(
                                metadata,
                                ExifDirectoryBase.TAG_DATETIME_DIGITIZED,
                                ExifDirectoryBase.TAG_TIME_ZONE_DIGITIZED))
                        .or(() -> time(metadata, ExifDirectoryBase.TAG_DATETIME, ExifDirectoryBase.TAG_TIME_ZONE))
                        .orElse(null),
                model.regionMatches(true, 0, maker, 0, maker.length()) ? model : (maker + " " + model).strip(),
                text(metadata, ExifDirectoryBase.TAG_INTEROP_INDEX).equals("R03"));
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

    private static Optional<OffsetDateTime> time(Metadata metadata, int clockTag, int offsetTag) {
        return CaptureDates.parse(text(metadata, clockTag) + text(metadata, offsetTag));
    }

    /** Skips all tags except the wanted ones. That includes maker notes, which a crafted file can make enormous. */
    private static final class WantedTagsHandler extends ExifTiffHandler {
        private static final int MAX_TAG_BYTES = 128;
        private static final Set<Integer> WANTED = Set.of(
                ExifDirectoryBase.TAG_ORIENTATION,
                ExifDirectoryBase.TAG_MAKE,
                ExifDirectoryBase.TAG_MODEL,
                ExifDirectoryBase.TAG_DATETIME_ORIGINAL,
                ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL,
                ExifDirectoryBase.TAG_DATETIME_DIGITIZED,
                ExifDirectoryBase.TAG_TIME_ZONE_DIGITIZED,
                ExifDirectoryBase.TAG_DATETIME,
                ExifDirectoryBase.TAG_TIME_ZONE,
                ExifDirectoryBase.TAG_INTEROP_INDEX);

        WantedTagsHandler(Metadata metadata) {
            super(metadata, null, 0);
        }

        @Override
        public boolean tryEnterSubIfd(int tag) {
            return (tag == ExifIFD0Directory.TAG_EXIF_SUB_IFD_OFFSET || tag == ExifSubIFDDirectory.TAG_INTEROP_OFFSET)
                    && super.tryEnterSubIfd(tag);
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
