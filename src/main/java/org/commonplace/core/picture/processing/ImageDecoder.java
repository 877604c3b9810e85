package org.commonplace.core.picture.processing;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;

/** Decodes a file's first frame. Its size and memory cost are available before any pixel is decoded. */
final class ImageDecoder implements AutoCloseable {
    /** Larger images are subsampled. The limit is high enough to decode the 24 megapixels of most cameras in full. */
    private static final long MAX_DECODED_BYTES = 75_000_000;

    /** A PNG may be larger, because a long screenshot has transparency, and subsampling would make its text illegible. */
    private static final long MAX_DECODED_PNG_BYTES = 90_000_000;

    private static final int MAX_DECODED_WIDTH = 16_384;

    /** Each scan of a progressive JPEG costs a full decoding pass. Real encoders write fewer than twenty. */
    private static final int MAX_SCANS = 32;

    private final ImageContainer container;
    private final ImageInputStream in;
    private final ImageReader reader;
    private boolean truncated;

    ImageDecoder(Path file, ImageContainer container) throws IOException {
        this.container = container;
        reader = ImageIO.getImageReadersByMIMEType(container.format().mediaType())
                .next();
        in = ImageIO.createImageInputStream(
                file.toFile()); // Without this stream's buffer, WebP is a hundred times slower.
        reader.setInput(in, false, true);
        reader.addIIOReadWarningListener((source, warning) ->
                truncated |= warning.toLowerCase(Locale.ROOT).contains("premature end"));
    }

    /** Returns the size as stored, before rotation. A frame that extends past its canvas enlarges the canvas, as in browsers. */
    Extent extent() throws IOException {
        ImageContainer.Canvas layout = container.canvas().orElse(new ImageContainer.Canvas(0, 0, 0, 0));
        return new Extent(
                Math.max(layout.width(), layout.left() + reader.getWidth(0)),
                Math.max(layout.height(), layout.top() + reader.getHeight(0)));
    }

    /** Estimates the heap memory that {@link #read} needs. */
    long estimateHeapBytes() throws IOException {
        int step = subsamplingStep();
        return extent().pixels() * bytesPerPixel() / step / step
                + extent().pixels() * container.workingBytesPerPixel()
                + in.length();
    }

    /** Decodes the frame. The result may be smaller than {@link #extent}, and is not yet converted to sRGB. */
    BufferedImage read() throws IOException {
        int step = subsamplingStep();
        ImageReadParam wanted = reader.getDefaultReadParam();
        wanted.setSourceSubsampling(step, step, 0, 0);
        wanted.setSourceProgressivePasses(0, MAX_SCANS);
        // Converting colours is slow, so it is done after the picture is scaled down.
        reader.getImageTypes(0).forEachRemaining(type -> {
            ColorSpace space = type.getColorModel().getColorSpace();
            if (space.getType() == ColorSpace.TYPE_RGB && !space.isCS_sRGB() && wanted.getDestinationType() == null) {
                wanted.setDestinationType(type);
            }
        });
        BufferedImage frame = reader.read(0, wanted);
        if (truncated) {
            throw new EOFException();
        }
        container.fixFrame(frame, reader.getWidth(0), step);
        return fillsCanvas() ? frame : drawOnCanvas(frame, container.canvas().orElseThrow(), step);
    }

    private boolean fillsCanvas() throws IOException {
        return extent().equals(new Extent(reader.getWidth(0), reader.getHeight(0)));
    }

    private BufferedImage drawOnCanvas(BufferedImage frame, ImageContainer.Canvas layout, int step) throws IOException {
        BufferedImage canvas = new BufferedImage(
                (extent().width() + step - 1) / step,
                (extent().height() + step - 1) / step,
                BufferedImage.TYPE_4BYTE_ABGR);
        int width = frame.getWidth();
        for (int y = 0; y < frame.getHeight(); y++) {
            int[] row = frame.getRGB(0, y, width, 1, null, 0, width);
            canvas.setRGB(layout.left() / step, layout.top() / step + y, width, 1, row, 0, width);
        }
        return canvas;
    }

    private int subsamplingStep() throws IOException {
        Extent extent = extent();
        return (int) Math.ceil(Math.max(
                Math.sqrt((double) extent.pixels()
                        * bytesPerPixel()
                        / (container.format() == Format.PNG ? MAX_DECODED_PNG_BYTES : MAX_DECODED_BYTES)),
                (double) extent.width() / MAX_DECODED_WIDTH));
    }

    /** A CMYK image is in memory twice, before and after its conversion, and so is a frame that is drawn on a canvas. */
    private int bytesPerPixel() throws IOException {
        ImageTypeSpecifier stored = reader.getRawImageType(0);
        if (stored == null
                || stored.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK
                || !fillsCanvas()) {
            return 8;
        }
        return (stored.getColorModel().getPixelSize() + 7) / 8;
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
