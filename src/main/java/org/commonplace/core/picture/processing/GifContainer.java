package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.commonplace.core.picture.Format;

record GifContainer(Path file, Optional<Canvas> canvas, boolean isAnimated) implements ImageContainer {
    private static final int FRAME = 0x2C;
    private static final int EXTENSION = 0x21;
    private static final int END = 0x3B;
    private static final int TIMING = 0xF9;
    private static final int APPLICATION = 0xFF;

    static GifContainer read(Path file) throws IOException {
        return copy(file, OutputStream.nullOutputStream());
    }

    @Override
    public Format format() {
        return Format.GIF;
    }

    @Override
    public void copyFrames(OutputStream out) throws IOException {
        copy(file, out);
    }

    private static GifContainer copy(Path file, OutputStream out) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            byte[] screen = copyHeader(in, 13, 10, out);
            Optional<Canvas> canvas = Optional.empty();
            long frames = 0;
            for (int block = in.read(); block == FRAME || block == EXTENSION; block = in.read()) {
                if (block == EXTENSION) {
                    copyExtension(in, out);
                    continue;
                }
                out.write(FRAME);
                byte[] frame = copyHeader(in, 9, 8, out);
                out.write(in.readUnsignedByte());
                copyData(in, out);
                if (frames++ == 0) {
                    canvas = Optional.of(
                            new Canvas(int16(screen, 6), int16(screen, 8), int16(frame, 0), int16(frame, 2)));
                }
            }
            out.write(END);
            return new GifContainer(file, canvas, frames > 1);
        }
    }

    /** Copies only the timing and looping extensions. Others are dropped, because comments and XMP can contain a location. */
    private static void copyExtension(DataInputStream in, OutputStream out) throws IOException {
        int label = in.readUnsignedByte();
        in.mark(16);
        boolean kept = label == TIMING
                || (label == APPLICATION && new String(in.readNBytes(12), ISO_8859_1).equals("\013NETSCAPE2.0"));
        in.reset();
        OutputStream target = kept ? out : OutputStream.nullOutputStream();
        target.write(new byte[] {EXTENSION, (byte) label});
        copyData(in, target);
    }

    /** Copies a header, and the colour table that follows it if its flags say that there is one. */
    private static byte[] copyHeader(DataInputStream in, int length, int flags, OutputStream out) throws IOException {
        byte[] header = copyBytes(in, length, out);
        copyBytes(in, header[flags] < 0 ? 6 << (header[flags] & 7) : 0, out);
        return header;
    }

    private static void copyData(DataInputStream in, OutputStream out) throws IOException {
        int length;
        do {
            length = in.readUnsignedByte();
            out.write(length);
            copyBytes(in, length, out);
        } while (length > 0);
    }

    private static byte[] copyBytes(DataInputStream in, int length, OutputStream out) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        out.write(bytes);
        return bytes;
    }

    private static int int16(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    }
}
