package org.commonplace.core.picture.processing;

import static org.commonplace.core.i18n.Message.msg;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.WritableRaster;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.spi.IIORegistry;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.ExifData;
import org.commonplace.core.picture.ExifOrientation;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.ProcessedImage;

/** Creates a picture's thumbnail and display copy. It uses a fixed share of the heap, however many uploads run at once. */
public final class ImageProcessor implements AutoCloseable {
    public static final String THUMBNAIL = "thumbnail";
    public static final String DISPLAY = "display";

    private static final int MAX_SIDE = 65_500;

    /** The memory reserved for the thumbnail and display copy while they are resized and encoded. */
    private static final int OUTPUT_MEGABYTES = 24;

    /** The decoders may use this multiple of the heap limit as native memory. */
    private static final double NATIVE_MEMORY_FACTOR = 2.5;

    private final int maxMegapixels;
    private final int maxHeapMegabytes;
    private final ConcurrencyLimiter memoryLimiter;
    private final HeicConverter converter;

    public ImageProcessor(int maxMegapixels, long maxHeapBytes, HeicConverter converter) {
        this.maxMegapixels = maxMegapixels;
        this.maxHeapMegabytes = (int) (maxHeapBytes >> 20);
        this.memoryLimiter =
                new ConcurrencyLimiter(maxHeapMegabytes, msg("Too many pictures are being worked on at once"));
        this.converter = converter;
        // The server may have set ImageIO up before it could see the application's decoders.
        ImageIO.scanForPlugins();
    }

    /**
     * Writes the files {@link #THUMBNAIL} and {@link #DISPLAY} into the folder.
     *
     * @param workDir an empty folder for temporary files, which the caller deletes
     */
    public ProcessedImage process(Path original, Cut cut, Path folder, Path workDir) throws IOException {
        ImageContainer container = rejectIfDamaged(() -> ImageContainer.of(original));
        if (container instanceof HeicContainer heic) {
            checkSize(heic.width(), heic.height());
            Path converted = converter.convert(original, heic.transparent() ? Format.PNG : Format.JPEG, workDir);
            return process(converted, rejectIfDamaged(() -> ImageContainer.of(converted)), Format.HEIC, cut, folder);
        }
        return process(original, container, container.format(), cut, folder);
    }

    private ProcessedImage process(Path file, ImageContainer container, Format format, Cut cut, Path folder)
            throws IOException {
        // The HEIC converter has already rotated its output, and an animation's frames are shown unchanged.
        ExifData exif = format == Format.HEIC || container.isAnimated()
                ? container.exif().alreadyUpright()
                : container.exif();
        try (ImageDecoder decoder = new ImageDecoder(file, container)) {
            Extent stored = rejectIfDamaged(decoder::extent);
            checkSize(stored.width(), stored.height());
            int reserved = megabytesToReserve(
                    rejectIfDamaged(decoder::estimateHeapBytes) + extraOutputBytes(stored, cut),
                    container.nativeBytes());
            memoryLimiter.acquire(reserved);
            try {
                Extent upright = stored.oriented(exif.orientation());
                BufferedImage display =
                        rejectIfDamaged(() -> shrink(decoder.read(), container, exif.orientation(), upright, cut));
                Extent small = extentOf(display).legibleWithin(cut.thumbnail);
                boolean animated = container.isAnimated() && cut == Cut.WHOLE;
                return new ProcessedImage(
                        format,
                        upright,
                        exif,
                        animated,
                        writeStill(
                                ImageResampler.resize(display, ExifOrientation.UPRIGHT, small),
                                format,
                                folder.resolve(THUMBNAIL)),
                        animated
                                ? writeAnimation(container, stored, folder.resolve(DISPLAY))
                                : writeStill(display, format, folder.resolve(DISPLAY)));
            } finally {
                memoryLimiter.release(reserved);
            }
        }
    }

    private static BufferedImage shrink(
            BufferedImage decoded, ImageContainer container, ExifOrientation orientation, Extent upright, Cut cut) {
        BufferedImage source = decoded;
        Extent size = upright;
        if (cut == Cut.SQUARE) {
            int side = Math.min(decoded.getWidth(), decoded.getHeight());
            source = decoded.getSubimage((decoded.getWidth() - side) / 2, (decoded.getHeight() - side) / 2, side, side);
            size = new Extent(side, side);
        }
        Extent wanted = size.legibleWithin(cut.display);
        Extent available = extentOf(source).oriented(orientation);
        // A subsampled picture is never enlarged again.
        BufferedImage small =
                ImageResampler.resize(source, orientation, wanted.pixels() > available.pixels() ? available : wanted);
        toSrgb(small, container.profile().orElse(decoded.getColorModel().getColorSpace()));
        return small;
    }

    private static void toSrgb(BufferedImage image, ColorSpace space) {
        if (space.getType() == ColorSpace.TYPE_RGB && !space.isCS_sRGB()) {
            WritableRaster colours = image.getRaster()
                    .createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, new int[] {0, 1, 2});
            new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null).filter(colours, colours);
        }
    }

    private static ProcessedImage.Output writeStill(BufferedImage image, Format source, Path target)
            throws IOException {
        return new ProcessedImage.Output(ImageEncoder.write(image, source, target), extentOf(image));
    }

    private static ProcessedImage.Output writeAnimation(ImageContainer container, Extent extent, Path target)
            throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
            container.copyFrames(out);
        }
        return new ProcessedImage.Output(container.format(), extent);
    }

    private static Extent extentOf(BufferedImage image) {
        return new Extent(image.getWidth(), image.getHeight());
    }

    private void checkSize(long width, long height) {
        if (width > MAX_SIDE || height > MAX_SIDE || width * height > maxMegapixels * 1_000_000L) {
            throw new Refusal.TooLarge(
                    "file",
                    msg(
                            "A picture cannot have more than {megapixels, plural, one {# megapixel} other {# megapixels}}, or a side of more than {side}; this one is {width} × {height}",
                            maxMegapixels,
                            MAX_SIDE,
                            width,
                            height));
        }
    }

    /** The display copy of a long picture has more pixels than {@link #OUTPUT_MEGABYTES} allows for. */
    private static long extraOutputBytes(Extent stored, Cut cut) {
        return 5 * Math.max(0, stored.legibleWithin(cut.display).pixels() - (long) cut.display * cut.display);
    }

    /** Reserves at least one core's share of the memory, because running more decoders than cores only slows them all down. */
    private int megabytesToReserve(long bytes, long nativeBytes) {
        long megabytes = Math.max((bytes >> 20) + OUTPUT_MEGABYTES, (long) (nativeBytes / NATIVE_MEMORY_FACTOR) >> 20);
        if (megabytes > maxHeapMegabytes) {
            throw new Refusal.TooLarge(
                    "file",
                    msg(
                            "Reading this picture takes more memory than the site has for it. Save it smaller, or as an ordinary JPEG"));
        }
        return (int) Math.max(megabytes, maxHeapMegabytes / Runtime.getRuntime().availableProcessors());
    }

    /** Runs a step that reads an uploaded file, and reports any decoder failure as a damaged picture. */
    private static <T> T rejectIfDamaged(Disk.Work<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw (Refusal)
                    new Refusal.Invalid("file", msg("This picture is damaged or cut short. Try exporting it again"))
                            .initCause(e);
        }
    }

    /** Removes our decoders from the JVM's registry, where they would stay after the application is undeployed. */
    @Override
    public void close() {
        IIORegistry registry = IIORegistry.getDefaultInstance();
        List<Object> providers = new ArrayList<>();
        registry.getCategories()
                .forEachRemaining(category ->
                        registry.getServiceProviders(category, false).forEachRemaining(providers::add));
        providers.stream()
                .filter(provider -> ImageProcessor.class
                        .getClassLoader()
                        .equals(provider.getClass().getClassLoader()))
                .forEach(registry::deregisterServiceProvider);
    }
}
