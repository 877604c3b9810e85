package org.commonplace.core.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.commonplace.core.Refusal;

/** What a picture file holds beside its pixels. Each format reads its own, trusting no length that the file declares. */
sealed interface Container permits Jpeg, Png, Gif, WebP, Heic {
    /** The most that is read of an Exif block or a colour profile. */
    int METADATA_BYTES = 4 << 20;

    /** The canvas that a picture's frames are drawn on, and where the first one goes. */
    record Stage(int width, int height, int left, int top) {}

    /** By content, whatever the file is called. */
    static Container of(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(64), ISO_8859_1);
        }
        if (start.startsWith("\377\330\377")) {
            return Jpeg.read(file);
        }
        if (start.startsWith("\211PNG\r\n\032\n")) {
            return Png.read(file);
        }
        if (start.startsWith("GIF87a") || start.startsWith("GIF89a")) {
            return Gif.read(file);
        }
        if (start.startsWith("RIFF") && start.startsWith("WEBP", 8)) {
            return WebP.read(file);
        }
        if (start.matches("(?s).{4}ftyp(.{4})*(heic|heix|hevc|heim|heis).*")) {
            return Heic.read(file);
        }
        throw new Refusal.Invalid(
                "file", start.isEmpty() ? "The file is empty" : "This is not a JPEG, PNG, GIF, WebP or HEIC picture");
    }

    Format format();

    default Exif exif() {
        return Exif.NONE;
    }

    /** A colour profile that the format's decoder passes over. */
    default Optional<ColorSpace> profile() {
        return Optional.empty();
    }

    default Optional<Stage> stage() {
        return Optional.empty();
    }

    /** Bytes that its decoder holds for each stored pixel, even when it is asked for only some of them. */
    default int workingBytes() {
        return 0;
    }

    /** Bytes that its decoder holds outside the heap. */
    default long nativeBytes() {
        return 0;
    }

    /** Adds what its decoder leaves out, to a frame that has every {@code step}th pixel of the stored width. */
    default void mend(BufferedImage frame, int width, int step) throws IOException {}

    default boolean isAnimated() {
        return false;
    }

    /** Writes every frame of an animation as it is, and nothing else of the file. */
    default void copyFrames(OutputStream out) throws IOException {
        throw new IllegalStateException(format() + " does not move");
    }
}
