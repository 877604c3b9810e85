package org.commonplace.core.picture.processing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.commonplace.core.picture.Format;

/** Encodes an image as JPEG or PNG from its pixels alone, so that the output contains none of the original's metadata. */
final class ImageEncoder {
    private static final float QUALITY = 0.85f;

    /** PNG is chosen if it is at most this many times the JPEG's size, which holds for drawings and screenshots but not for photos. */
    private static final int MAX_PNG_TO_JPEG_RATIO = 2;

    private ImageEncoder() {}

    /** Returns the format that it chose. */
    static Format write(BufferedImage image, Format source, Path target) throws IOException {
        if (image.getColorModel().hasAlpha()) {
            Files.write(target, encode(image, Format.PNG));
            return Format.PNG;
        }
        byte[] jpeg = encode(image, Format.JPEG);
        if (source == Format.PNG || source == Format.GIF) {
            byte[] png = encode(image, Format.PNG);
            if (png.length <= jpeg.length * MAX_PNG_TO_JPEG_RATIO) {
                Files.write(target, png);
                return Format.PNG;
            }
        }
        Files.write(target, jpeg);
        return Format.JPEG;
    }

    static byte[] encode(BufferedImage image, Format format) throws IOException {
        ImageWriter writer =
                ImageIO.getImageWritersByMIMEType(format.mediaType()).next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (format == Format.JPEG) {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(QUALITY);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
