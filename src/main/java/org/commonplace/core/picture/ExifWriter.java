package org.commonplace.core.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes a new Exif block with only what a downloaded picture needs: its orientation, its date and its colour space. */
public final class ExifWriter {
    private static final short TEXT = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;

    /** Each directory and text has a fixed offset in the block. */
    private static final int EXIF_DIRECTORY = 40;

    private static final int INTEROP_DIRECTORY = 96;
    private static final int DATE_TEXT = 116;
    private static final int OFFSET_TEXT = 136;
    private static final int LENGTH = 144;

    private ExifWriter() {}

    /** Returns a TIFF structure without the preamble that JPEG needs, or an empty array if there is nothing to say. */
    public static byte[] write(ExifData exif) {
        OffsetDateTime taken = exif.takenAt();
        if (exif.orientation() == ExifOrientation.UPRIGHT && taken == null && !exif.adobeRgb()) {
            return new byte[0];
        }
        ByteBuffer tiff = ByteBuffer.allocate(LENGTH)
                .put("MM\0*".getBytes(ISO_8859_1))
                .putInt(8)
                .putShort((short) 2);
        field(tiff, ExifDirectoryBase.TAG_ORIENTATION, SHORT, 1, exif.orientation().number << 16);
        field(tiff, ExifIFD0Directory.TAG_EXIF_SUB_IFD_OFFSET, LONG, 1, EXIF_DIRECTORY);

        tiff.position(EXIF_DIRECTORY + 2);
        field(tiff, ExifDirectoryBase.TAG_EXIF_VERSION, (short) 7, 4, fourCharacters("0232"));
        if (taken != null) {
            text(
                    tiff,
                    ExifDirectoryBase.TAG_DATETIME_ORIGINAL,
                    DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss", Locale.ROOT)
                            .format(taken),
                    DATE_TEXT);
            if (!taken.getOffset().equals(ZoneOffset.UTC)) {
                text(
                        tiff,
                        ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL,
                        taken.getOffset().getId(),
                        OFFSET_TEXT);
            }
        }
        if (exif.adobeRgb()) {
            field(tiff, ExifSubIFDDirectory.TAG_INTEROP_OFFSET, LONG, 1, INTEROP_DIRECTORY);
        }
        tiff.putShort(EXIF_DIRECTORY, (short) ((tiff.position() - EXIF_DIRECTORY) / 12));
        if (exif.adobeRgb()) {
            field(
                    tiff.position(INTEROP_DIRECTORY).putShort((short) 1),
                    ExifDirectoryBase.TAG_INTEROP_INDEX,
                    TEXT,
                    4,
                    fourCharacters("R03\0"));
        }
        return tiff.array();
    }

    private static void text(ByteBuffer tiff, int tag, String value, int offset) {
        field(tiff.put(offset, value.getBytes(ISO_8859_1)), tag, TEXT, value.length() + 1, offset);
    }

    private static void field(ByteBuffer tiff, int tag, short type, int count, int value) {
        tiff.putShort((short) tag).putShort(type).putInt(count).putInt(value);
    }

    private static int fourCharacters(String text) {
        return ByteBuffer.wrap(text.getBytes(ISO_8859_1)).getInt();
    }
}
