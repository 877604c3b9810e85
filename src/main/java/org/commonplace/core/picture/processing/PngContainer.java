package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.commonplace.core.picture.CaptureDates;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.Format;

record PngContainer(ExifData exif, Optional<ColorSpace> profile) implements ImageContainer {
    private static final String CREATION_TIME = "Creation Time\0";

    static PngContainer read(Path file) throws IOException {
        List<ImageChunk> chunks = ImageChunk.list(file, Format.PNG);
        return new PngContainer(
                ExifData.parse(ImageChunk.readFirst(chunks, "eXIf", MAX_METADATA_BYTES), dateInText(chunks)),
                profile(ImageChunk.readFirst(chunks, "iCCP", MAX_METADATA_BYTES)));
    }

    /** Looks in the first few text chunks, for XMP and for PNG's own keyword. */
    private static Optional<OffsetDateTime> dateInText(List<ImageChunk> chunks) throws IOException {
        for (ImageChunk chunk : chunks.stream()
                .filter(each -> each.type().matches("[it][ET]Xt"))
                .limit(20)
                .toList()) {
            byte[] content = chunk.read(1 << 16);
            String text = new String(content, ISO_8859_1);
            Optional<OffsetDateTime> date = text.startsWith(CREATION_TIME)
                    ? CaptureDates.parse(text.substring(text.lastIndexOf(0) + 1))
                    : CaptureDates.ofXmp(content);
            if (date.isPresent()) {
                return date;
            }
        }
        return Optional.empty();
    }

    /** The chunk holds a name, a NUL, a compression method and the compressed profile. A damaged profile is ignored, as in browsers. */
    private static Optional<ColorSpace> profile(byte[] chunk) {
        int packed = new String(chunk, ISO_8859_1).indexOf(0) + 2;
        if (packed >= chunk.length) {
            return Optional.empty();
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunk, packed, chunk.length - packed))) {
            return Optional.of(new ICC_ColorSpace(ICC_Profile.getInstance(in.readNBytes(MAX_METADATA_BYTES))));
        } catch (IOException | IllegalArgumentException | CMMException broken) {
            return Optional.empty();
        }
    }

    @Override
    public Format format() {
        return Format.PNG;
    }
}
