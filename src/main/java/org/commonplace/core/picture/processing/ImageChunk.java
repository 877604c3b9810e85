package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.commonplace.core.picture.Format;

/** A chunk of a PNG or WebP file. {@code start} is the offset of its data, after its header. */
record ImageChunk(Path file, String type, long start, long length) {
    private static final int MAX_CHUNKS = 200_000;

    /** Lists a file's chunks. Throws if one extends past the end of the file, so that no decoder allocates memory for it. */
    static List<ImageChunk> list(Path file, Format format) throws IOException {
        boolean png = format == Format.PNG;
        List<ImageChunk> chunks = new ArrayList<>();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            in.setByteOrder(png ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            in.seek(4);
            long end = png ? in.length() : Math.min(in.length(), in.readUnsignedInt() + 8);
            for (long at = png ? 8 : 12; at + 8 <= end; ) {
                byte[] type = new byte[4];
                in.seek(png ? at + 4 : at);
                in.readFully(type);
                in.seek(png ? at : at + 4);
                ImageChunk chunk = new ImageChunk(file, new String(type, ISO_8859_1), at + 8, in.readUnsignedInt());
                if (chunk.start + chunk.length > end || chunks.size() == MAX_CHUNKS) {
                    throw new EOFException();
                }
                chunks.add(chunk);
                at = chunk.type.equals("IEND") ? end : chunk.start + chunk.length + (png ? 4 : chunk.length % 2);
            }
        }
        return chunks;
    }

    /** Reads up to {@code maxBytes} of the first chunk of this type. Returns an empty array if there is none. */
    static byte[] readFirst(List<ImageChunk> chunks, String type, int maxBytes) throws IOException {
        for (ImageChunk chunk : chunks) {
            if (chunk.type.equals(type)) {
                return chunk.read(maxBytes);
            }
        }
        return new byte[0];
    }

    byte[] read(int maxBytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(start);
            return in.readNBytes((int) Math.min(length, maxBytes));
        }
    }

    void copyTo(OutputStream out) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(start);
            for (long left = length; left > 0; left -= 1 << 16) {
                out.write(in.readNBytes((int) Math.min(left, 1 << 16)));
            }
        }
    }
}
