package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commonplace.core.picture.Format;

/** Reads only the size and transparency of a HEIC file, because Java has no decoder for it. {@link HeicConverter} decodes it. */
record HeicContainer(long width, long height, boolean transparent) implements ImageContainer {
    /** The header of the box that gives the size of one of the file's images: its length, type and version. */
    private static final String SIZE_BOX = "\0\0\0\024ispe\0\0\0\0";

    /** Uses the size of the largest image, since the file also contains tiles and previews. The size boxes come before the pixel data. */
    static HeicContainer read(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(MAX_METADATA_BYTES);
        }
        String text = new String(start, ISO_8859_1);
        ByteBuffer numbers = ByteBuffer.wrap(start);
        boolean transparent = text.contains("hevc:2015:auxid:1") || text.contains("auxiliary:alpha");
        HeicContainer largest = new HeicContainer(0, 0, transparent);
        for (int at = text.indexOf(SIZE_BOX); at >= 0; at = text.indexOf(SIZE_BOX, at + 1)) {
            HeicContainer image = new HeicContainer(
                    Integer.toUnsignedLong(numbers.getInt(at + 12)),
                    Integer.toUnsignedLong(numbers.getInt(at + 16)),
                    transparent);
            largest = image.area() > largest.area() ? image : largest;
        }
        return largest;
    }

    private double area() {
        return (double) width * height;
    }

    @Override
    public Format format() {
        return Format.HEIC;
    }
}
