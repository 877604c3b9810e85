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
import org.commonplace.core.picture.CaptureDates;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.Format;

record WebPContainer(List<ImageChunk> chunks, ExifData exif, Optional<Canvas> canvas) implements ImageContainer {
    private static final Set<String> PIXEL_CHUNKS = Set.of("VP8X", "ICCP", "ANIM", "ANMF", "ALPH", "VP8 ", "VP8L");
    private static final int EXIF_FLAG = 0x08;
    private static final int EXIF_AND_XMP_FLAGS = 0x0C;

    static WebPContainer read(Path file) throws IOException {
        List<ImageChunk> chunks = ImageChunk.list(file, Format.WEBP);
        byte[] canvasHeader = ImageChunk.readFirst(chunks, "VP8X", 10);
        byte[] frame = ImageChunk.readFirst(chunks, "ANMF", 6);
        return new WebPContainer(
                chunks,
                ExifData.parse(
                        ImageChunk.readFirst(chunks, "EXIF", MAX_METADATA_BYTES),
                        CaptureDates.ofXmp(ImageChunk.readFirst(chunks, "XMP ", MAX_METADATA_BYTES))),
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
        copyPixels(new byte[0], out);
    }

    /** Replaces all metadata with the given Exif block, which only a file with the extended header can hold. */
    void copyPixels(byte[] newExif, OutputStream out) throws IOException {
        List<ImageChunk> kept = chunks.stream()
                .filter(chunk -> PIXEL_CHUNKS.contains(chunk.type()))
                .toList();
        boolean withExif = newExif.length > 0 && kept.get(0).type().equals("VP8X");
        header(
                out,
                "RIFF",
                4
                        + kept.stream()
                                .mapToLong(chunk -> 8 + chunk.length() + chunk.length() % 2)
                                .sum()
                        + (withExif ? 8 + newExif.length : 0));
        out.write("WEBP".getBytes(ISO_8859_1));
        for (ImageChunk chunk : kept) {
            header(out, chunk.type(), chunk.length());
            if (chunk.type().equals("VP8X")) {
                out.write((chunk.read(1)[0] & ~EXIF_AND_XMP_FLAGS) | (withExif ? EXIF_FLAG : 0));
                new ImageChunk(chunk.file(), chunk.type(), chunk.start() + 1, chunk.length() - 1).copyTo(out);
            } else {
                chunk.copyTo(out);
            }
            out.write(new byte[(int) (chunk.length() % 2)]);
        }
        if (withExif) {
            header(out, "EXIF", newExif.length);
            out.write(newExif);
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
