package org.commonplace.core.picture.processing;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.ExifWriter;
import org.commonplace.core.picture.Format;

/**
 * Copies a picture at its full size and quality, without its location. It copies only the parts that are known to hold pixels and
 * colours, so metadata in a place that it does not know is dropped too.
 */
public final class MetadataStripper {
    private static final Set<String> PNG_CHUNKS = Set.of(
            "IHDR", "PLTE", "tRNS", "gAMA", "cHRM", "sRGB", "iCCP", "cICP", "sBIT", "pHYs", "IDAT", "acTL", "fcTL",
            "fdAT", "IEND");

    private MetadataStripper() {}

    /** The file must be a JPEG, PNG, GIF or WebP picture that {@link ImageProcessor} has accepted. */
    public static void copy(Path file, OutputStream out) throws IOException {
        copy(file, exif -> exif, out);
    }

    /** For the output of a converter that has rotated the pixels, but may have kept the Exif orientation. */
    public static void copyUpright(Path file, OutputStream out) throws IOException {
        copy(file, ExifData::alreadyUpright, out);
    }

    private static void copy(Path file, UnaryOperator<ExifData> change, OutputStream out) throws IOException {
        ImageContainer container = ImageContainer.of(file);
        byte[] exif = container.isAnimated() ? new byte[0] : ExifWriter.write(change.apply(container.exif()));
        if (container instanceof JpegContainer) {
            JpegSegmentFilter.copy(file, exif, out);
        } else if (container instanceof PngContainer) {
            copyPng(file, exif, new DataOutputStream(out));
        } else if (container instanceof WebPContainer webp) {
            webp.copyPixels(exif, out);
        } else {
            container.copyFrames(out);
        }
    }

    private static void copyPng(Path file, byte[] exif, DataOutputStream out) throws IOException {
        out.writeBytes("\211PNG\r\n\032\n");
        for (ImageChunk chunk : ImageChunk.list(file, Format.PNG)) {
            if (PNG_CHUNKS.contains(chunk.type())) {
                // The eight bytes before the data are the length and the type, and the four after it are the checksum.
                new ImageChunk(file, chunk.type(), chunk.start() - 8, chunk.length() + 12).copyTo(out);
            }
            if (chunk.type().equals("IHDR") && exif.length > 0) {
                CRC32 checksum = new CRC32();
                out.writeInt(exif.length);
                DataOutputStream checked = new DataOutputStream(new CheckedOutputStream(out, checksum));
                checked.writeBytes("eXIf");
                checked.write(exif);
                out.writeInt((int) checksum.getValue());
            }
        }
    }
}
