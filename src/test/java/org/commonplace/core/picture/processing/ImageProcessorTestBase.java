package org.commonplace.core.picture.processing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonplace.core.Disk;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.ProcessedImage;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.junit.jupiter.api.io.TempDir;

/** Base class for tests that process image files in a temporary folder. */
abstract class ImageProcessorTestBase {
    protected static final HeicConverter INSTALLED = new HeicConverter(System.getenv("PATH"));

    @TempDir
    Path scratch;

    protected ImageProcessor darkroom = new ImageProcessor(120, 170 << 20, INSTALLED);

    record ResizedCopies(ProcessedImage prints, byte[] thumbnail, byte[] display) {
        List<BufferedImage> both() {
            return List.of(SampleImages.decode(thumbnail), SampleImages.decode(display));
        }

        void assertNoLocation() {
            assertThat(List.of(thumbnail, display)).noneMatch(SampleMetadata::containsLocation);
        }
    }

    ResizedCopies process(byte[] file) {
        return process(file, Cut.WHOLE);
    }

    ResizedCopies process(byte[] file, Cut cut) {
        return Disk.call(() -> {
            Path folder = Files.createTempDirectory(scratch, "prints");
            ProcessedImage processed =
                    darkroom.process(Files.write(folder.resolve("original"), file), cut, folder, folder);
            return new ResizedCopies(
                    processed,
                    Files.readAllBytes(folder.resolve(ImageProcessor.THUMBNAIL)),
                    Files.readAllBytes(folder.resolve(ImageProcessor.DISPLAY)));
        });
    }
}
