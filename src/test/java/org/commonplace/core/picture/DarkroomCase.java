package org.commonplace.core.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonplace.core.Disk;
import org.commonplace.testing.Pixels;
import org.commonplace.testing.Tagged;
import org.junit.jupiter.api.io.TempDir;

/** Base class for tests that process image files in a temporary folder. */
abstract class DarkroomCase {
    protected static final HeicConverter INSTALLED = new HeicConverter(System.getenv("PATH"));

    @TempDir
    Path scratch;

    protected Darkroom darkroom = new Darkroom(120, 170 << 20, INSTALLED);

    record Copies(Prints prints, byte[] thumbnail, byte[] display) {
        List<BufferedImage> both() {
            return List.of(Pixels.decode(thumbnail), Pixels.decode(display));
        }

        void assertNoLocation() {
            assertThat(List.of(thumbnail, display)).noneMatch(Tagged::containsLocation);
        }
    }

    Copies process(byte[] file) {
        return process(file, Cut.WHOLE);
    }

    Copies process(byte[] file, Cut cut) {
        return Disk.call(() -> {
            Path folder = Files.createTempDirectory(scratch, "prints");
            Prints prints = darkroom.process(Files.write(folder.resolve("original"), file), cut, folder, folder);
            return new Copies(
                    prints,
                    Files.readAllBytes(folder.resolve(Darkroom.THUMBNAIL)),
                    Files.readAllBytes(folder.resolve(Darkroom.DISPLAY)));
        });
    }
}
