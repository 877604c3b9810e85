package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Locates the build's output, and has helpers for copying files and running programs. */
public final class BuildSupport {
    public static final Path TARGET = Path.of("target").toAbsolutePath();
    public static final Path WAR = TARGET.resolve("commonplace.war");
    public static final Path DIST = TARGET.resolve("dist");

    private BuildSupport() {}

    /** Creates an empty directory for files that several test classes share. It is kept until the next run. */
    static Path scratchDirectory(String name) {
        Path directory = TARGET.resolve("scratch").resolve(name + "-" + AppServer.SELECTED);
        try {
            delete(Files.createDirectories(directory));
            return Files.createDirectories(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Runs a program and waits for it. If it fails, the test fails with the program's output. */
    public static void run(String description, Path directory, List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue())
                    .as("%s said: %s", description, output)
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void delete(Path directory) {
        try (Stream<Path> files = Files.walk(directory)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
