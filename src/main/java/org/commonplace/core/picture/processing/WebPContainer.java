package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.Format;

record WebPContainer(List<ImageChunk> chunks, ExifData exif, Optional<Canvas> canvas) implements ImageContainer {
    private static final Set<String> ANIMATION_CHUNKS = Set.of("VP8X", "ICCP", "ANIM", "ANMF");
    private static final int EXIF_AND_XMP_FLAGS = 0x0C;

    static WebPContainer read(Path file) throws IOException {
        List<ImageChunk> chunks = ImageChunk.list(file, Format.WEBP);
        byte[] canvasHeader = ImageChunk.readFirst(chunks, "VP8X", 10);
        byte[] frame = ImageChunk.readFirst(chunks, "ANMF", 6);
        return new WebPContainer(
                chunks,
                ExifData.parse(ImageChunk.readFirst(chunks, "EXIF", MAX_METADATA_BYTES)),
                frame.length == 0
                        ? Optional.empty()
                        : Optional.of(new Canvas(
                                int24(canvasHeader, 4) + 1,
                                int24(canvasHeader, 7) + 1,
                                int24(frame, 0) * 2,
                                int24(frame, 3) * 2)));
    }

    private static int int24(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16;
    }

    @Override
    public Format format() {
        return Format.WEBP;
    }

    /** Lossless pixels and the alpha channel are decoded at full size: four bytes a pixel, and one more for the decoder's tables. */
    @Override
    public int workingBytesPerPixel() {
        return chunks.stream().map(ImageChunk::type).anyMatch(Set.of("VP8L", "ALPH", "ANMF")::contains) ? 5 : 0;
    }

    @Override
    public void fixFrame(BufferedImage frame, int width, int step) throws IOException {
        byte[] header = ImageChunk.readFirst(chunks, "ALPH", 1);
        if (header.length == 1 && (header[0] & 3) == 0 && frame.getAlphaRaster() != null) {
            WebPAlphaDecoder.apply(
                    ImageChunk.readFirst(chunks, "ALPH", Integer.MAX_VALUE), width, step, frame.getAlphaRaster());
        }
    }

    @Override
    public boolean isAnimated() {
        return canvas.isPresent();
    }

    @Override
    public void copyFrames(OutputStream out) throws IOException {
        List<ImageChunk> kept = chunks.stream()
                .filter(chunk -> ANIMATION_CHUNKS.contains(chunk.type()))
                .toList();
        header(
                out,
                "RIFF",
                4
                        + kept.stream()
                                .mapToLong(chunk -> 8 + chunk.length() + chunk.length() % 2)
                                .sum());
        out.write("WEBP".getBytes(ISO_8859_1));
        for (ImageChunk chunk : kept) {
            byte[] content = chunk.read(Integer.MAX_VALUE);
            if (chunk.type().equals("VP8X")) {
                content[0] = (byte) (content[0] & ~EXIF_AND_XMP_FLAGS);
            }
            header(out, chunk.type(), content.length);
            out.write(content);
            out.write(new byte[content.length % 2]);
        }
    }

    private static void header(OutputStream out, String type, long length) throws IOException {
        out.write(ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(type.getBytes(ISO_8859_1))
                .putInt((int) length)
                .array());
    }
}
