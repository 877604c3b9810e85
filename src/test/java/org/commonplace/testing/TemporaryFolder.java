package org.commonplace.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.commonplace.core.Disk;

/** Gives each try of a property test a folder of its own, because jqwik does not support JUnit's {@code @TempDir}. */
public final class TemporaryFolder {
    private TemporaryFolder() {}

    public static void use(Consumer<Path> test) {
        Path folder = Disk.call(() -> Files.createTempDirectory("property"));
        try {
            test.accept(folder);
        } finally {
            Disk.delete(folder);
        }
    }
}
