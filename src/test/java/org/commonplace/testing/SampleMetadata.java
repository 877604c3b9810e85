package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Adds to sample images the metadata that cameras and editors write, such as Exif and XMP. */
public final class SampleMetadata {
    /** The marker text in every location field of these images. */
    public static final String LOCATION = "SAMPLE-PLACE";

    public static final String XMP =
            "<x:xmpmeta xmlns:x='adobe:ns:meta/'><exif:GPSLatitude>" + LOCATION + "</exif:GPSLatitude></x:xmpmeta>";

    private SampleMetadata() {}

    /** Returns an Exif block with a camera model, a capture time and a GPS directory. */
    public static byte[] exif(int orientation, String taken, String offset) {
        ByteBuffer tiff = ByteBuffer.allocate(600);
        tiff.put(ascii("MM\0*")).putInt(8).putShort((short) 5);
        text(tiff, 0x10F, "Sample Works Ltd", 200);
        text(tiff, 0x110, "Box 2", 250);
        tiff.putShort((short) 0x112).putShort((short) 3).putInt(1).putInt(orientation << 16);
        tiff.putShort((short) 0x8769).putShort((short) 4).putInt(1).putInt(100);
        tiff.putShort((short) 0x8825).putShort((short) 4).putInt(1).putInt(150);
        tiff.position(100).putShort((short) 2);
        text(tiff, 0x9003, taken, 300);
        text(tiff, 0x9011, offset + "\0\0\0\0", 350);
        tiff.position(150).putShort((short) 1);
        text(tiff, 0x12, LOCATION, 400);
        return tiff.array();
    }

    /** Returns a JPEG like one from a phone, with a location in Exif, in XMP, in a comment and after the end of the image. */
    public static byte[] jpeg(BufferedImage stored, int orientation, String taken) {
        byte[] file = SampleImages.encode(stored, "jpeg");
        file = withSegment(file, 0xFE, ascii(LOCATION));
        file = withSegment(file, 0xE1, join(ascii("Exif\0\0"), exif(orientation, taken, "+02:00")));
        file = withSegment(file, 0xE1, ascii("http://ns.adobe.com/xap/1.0/\0" + XMP));
        return join(file, ascii(LOCATION));
    }

    /** Inserts a segment after the JFIF segment, which must come first. */
    public static byte[] withSegment(byte[] jpeg, int marker, byte[] content) {
        int at = jpeg[3] == (byte) 0xE0 ? 20 : 2;
        byte[] header = ByteBuffer.allocate(4)
                .put((byte) 0xFF)
                .put((byte) marker)
                .putShort((short) (content.length + 2))
                .array();
        return insert(jpeg, at, join(header, content));
    }

    /** Inserts a chunk after the PNG's header. */
    public static byte[] withChunk(byte[] png, String type, byte[] content) {
        return insert(png, 33, chunk(type, content));
    }

    /** Returns a PNG whose header declares this size, but which has the data of only four pixels. */
    public static byte[] pngDeclaringSize(int width, int height) {
        byte[] png = SampleImages.noise(2);
        byte[] header = ByteBuffer.wrap(Arrays.copyOfRange(png, 16, 29))
                .putInt(width)
                .putInt(height)
                .array();
        return join(Arrays.copyOf(png, 8), chunk("IHDR", header), Arrays.copyOfRange(png, 33, png.length));
    }

    public static byte[] insert(byte[] file, int at, byte[] more) {
        return join(Arrays.copyOf(file, at), more, Arrays.copyOfRange(file, at, file.length));
    }

    public static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(pieces).forEach(all::writeBytes);
        return all.toByteArray();
    }

    public static byte[] ascii(String text) {
        return text.getBytes(ISO_8859_1);
    }

    public static boolean containsLocation(byte[] file) {
        return Stream.of(LOCATION, "Exif\0", "GPS", "xmpmeta").anyMatch(new String(file, ISO_8859_1)::contains);
    }

    private static byte[] chunk(String type, byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(join(ascii(type), content));
        return ByteBuffer.allocate(content.length + 12)
                .putInt(content.length)
                .put(ascii(type))
                .put(content)
                .putInt((int) sum.getValue())
                .array();
    }

    private static void text(ByteBuffer tiff, int tag, String value, int at) {
        tiff.putShort((short) tag)
                .putShort((short) 2)
                .putInt(value.length() + 1)
                .putInt(at)
                .put(at, ascii(value));
    }
}
