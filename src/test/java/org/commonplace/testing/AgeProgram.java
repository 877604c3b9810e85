package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the age program, an independent implementation of the age format. */
public final class AgeProgram {
    private AgeProgram() {}

    public static boolean isInstalled() {
        return Stream.of("age", "script")
                .allMatch(program -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))));
    }

    /** It reads a passphrase only from a terminal, which {@code script} provides. */
    public static void run(Path directory, String arguments, String typed) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "script", "--quiet", "--return", "--command", "age " + arguments, "/dev/null")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream keyboard = process.getOutputStream()) {
            keyboard.write(typed.getBytes(UTF_8));
            keyboard.flush();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue())
                    .as(new String(process.getInputStream().readAllBytes(), UTF_8))
                    .isZero();
        } finally {
            process.destroy();
        }
    }
}
