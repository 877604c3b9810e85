package org.commonplace.core.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;

/** A program that is installed on the server. It runs without a shell and without input. */
public record Program(Path file) {
    private static final int MAX_OUTPUT_BYTES = 1 << 20;

    /** How a run ended. {@code output} and {@code errors} are the first megabyte of each stream. */
    public record Result(OptionalInt status, String output, String errors) {
        public boolean succeeded() {
            return status.equals(OptionalInt.of(0));
        }

        public boolean timedOut() {
            return status.isEmpty();
        }

        /** What the program printed about its failure, short enough for the log. */
        public String excerpt() {
            return Texts.excerpt(Texts.printable(Texts.oneLine(errors + " " + output)), 300);
        }
    }

    /** The search path is a list of folders in the format of {@code PATH}. */
    public static Optional<Program> find(String searchPath, String name) {
        return Stream.of(searchPath.split(File.pathSeparator))
                .map(File::new)
                .filter(File::isAbsolute)
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> new Program(file.toPath()))
                .findFirst();
    }

    public Result run(List<String> arguments, Path folder, Duration timeout) throws IOException {
        return run(arguments, folder, timeout, process -> {});
    }

    /** Runs the program in the folder, where it also keeps what the program prints. The listener is given the process, so that it can end it early. */
    public Result run(List<String> arguments, Path folder, Duration timeout, Consumer<Process> onStart)
            throws IOException {
        Path output = folder.resolve("stdout.txt");
        Path errors = folder.resolve("stderr.txt");
        Process process = new ProcessBuilder(Stream.concat(Stream.of(file.toString()), arguments.stream())
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            onStart.accept(process);
            process.getOutputStream().close();
            boolean ended = process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return new Result(
                    ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(), read(output), read(errors));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(file + " was interrupted");
        } finally {
            process.destroyForcibly();
        }
    }

    private static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAX_OUTPUT_BYTES), UTF_8);
        }
    }
}
