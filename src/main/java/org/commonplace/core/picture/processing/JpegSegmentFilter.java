package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies a JPEG's first image without its metadata segments. Phones append further images and a video, which have their own location. */
final class JpegSegmentFilter {
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int FIRST_RESTART = 0xD0;
    private static final int APP0 = 0xE0;

    private final InputStream in;
    private final OutputStream out;
    private final byte[] buffer = new byte[64 * 1024];
    private int position;
    private int end;

    private JpegSegmentFilter(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    static void copy(Path file, byte[] exif, OutputStream out) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            new JpegSegmentFilter(in, out).copy(exif);
        }
    }

    private void copy(byte[] exif) throws IOException {
        out.write(new byte[] {-1, (byte) START_OF_IMAGE});
        if (exif.length > 0) {
            writeSegment(
                    APP0 + 1,
                    ByteBuffer.allocate(exif.length + 6)
                            .put("Exif\0\0".getBytes(ISO_8859_1))
                            .put(exif)
                            .array());
        }
        for (int marker = nextMarker(false); marker != END_OF_IMAGE; marker = nextMarker(marker == START_OF_SCAN)) {
            if (marker != START_OF_IMAGE) {
                byte[] content = new byte[Math.max(0, (read() << 8 | read()) - 2)];
                for (int i = 0; i < content.length; i++) {
                    content[i] = (byte) read();
                }
                if (isNeeded(marker, new String(content, ISO_8859_1))) {
                    writeSegment(marker, content);
                }
            }
        }
        out.write(new byte[] {-1, (byte) END_OF_IMAGE});
    }

    /** Of the application segments, only the colour profile and Adobe's note of the colour transform affect the pixels. */
    private static boolean isNeeded(int marker, String content) {
        return (marker >= 0xC0 && marker < APP0)
                || (marker == APP0 + 2 && content.startsWith("ICC_PROFILE\0"))
                || (marker == APP0 + 14 && content.startsWith("Adobe") && content.length() == 12);
    }

    /** Reads up to the next marker that starts a segment. What it passes is copied in a scan, and is padding anywhere else. */
    private int nextMarker(boolean inScan) throws IOException {
        OutputStream passed = inScan ? out : OutputStream.nullOutputStream();
        while (position < end || fill()) {
            int start = position;
            while (position < end && buffer[position] != -1) {
                position++;
            }
            passed.write(buffer, start, position - start);
            if (position < end) {
                int marker = read();
                while (marker == 0xFF) {
                    marker = read();
                }
                if (marker > 1 && (marker & ~7) != FIRST_RESTART) {
                    return marker;
                }
                passed.write(new byte[] {-1, (byte) Math.max(0, marker)});
            }
        }
        return END_OF_IMAGE;
    }

    private void writeSegment(int marker, byte[] content) throws IOException {
        out.write(ByteBuffer.allocate(4)
                .put((byte) -1)
                .put((byte) marker)
                .putShort((short) (content.length + 2))
                .array());
        out.write(content);
    }

    private int read() throws IOException {
        return position < end || fill() ? buffer[position++] & 0xFF : -1;
    }

    private boolean fill() throws IOException {
        position = 0;
        end = in.readNBytes(buffer, 0, buffer.length);
        return end > 0;
    }
}
