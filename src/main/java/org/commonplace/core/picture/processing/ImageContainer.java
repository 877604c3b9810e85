package org.commonplace.core.picture.processing;

import static org.commonplace.core.i18n.Message.msg;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.FormatDetector;

/** The structure and metadata of an image file. Each format has its own parser, which trusts no length that the file declares. */
sealed interface ImageContainer permits JpegContainer, PngContainer, GifContainer, WebPContainer, HeicContainer {
    /** The maximum number of bytes that are read from an Exif block or a colour profile. */
    int MAX_METADATA_BYTES = 4 << 20;

    /** The canvas that a picture's frames are drawn on, and where the first one goes. */
    record Canvas(int width, int height, int left, int top) {}

    static ImageContainer of(Path file) throws IOException {
        return switch (FormatDetector.detect(file)) {
            case JPEG -> JpegContainer.read(file);
            case PNG -> PngContainer.read(file);
            case GIF -> GifContainer.read(file);
            case WEBP -> WebPContainer.read(file);
            case HEIC -> HeicContainer.read(file);
            default ->
                throw new Refusal.Invalid(
                        "file",
                        Files.size(file) == 0
                                ? msg("The file is empty")
                                : msg("This is not a JPEG, PNG, GIF, WebP or HEIC picture"));
        };
    }

    Format format();

    default ExifData exif() {
        return ExifData.NONE;
    }

    /** Returns a colour profile that the format's decoder ignores, if there is one. */
    default Optional<ColorSpace> profile() {
        return Optional.empty();
    }

    default Optional<Canvas> canvas() {
        return Optional.empty();
    }

    /** Bytes that its decoder holds for each stored pixel, even when it is asked for only some of them. */
    default int workingBytesPerPixel() {
        return 0;
    }

    /** Bytes that its decoder holds outside the heap. */
    default long nativeBytes() {
        return 0;
    }

    /** Adds the data that the decoder omits. The frame has every {@code step}th pixel of the stored {@code width}. */
    default void fixFrame(BufferedImage frame, int width, int step) throws IOException {}

    default boolean isAnimated() {
        return false;
    }

    /** Copies every frame of an animation unchanged, without the file's metadata. */
    default void copyFrames(OutputStream out) throws IOException {
        throw new IllegalStateException(format() + " does not move");
    }
}
