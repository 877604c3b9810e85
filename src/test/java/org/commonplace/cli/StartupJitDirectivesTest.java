package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupJitDirectivesTest {

    /** The launcher continues if the JVM rejects the file, so a mistake in it would only show as a slower start. */
    @Test
    void theJvmAcceptsTheShippedDirectives(@TempDir Path directory) throws IOException {
        Path copy = Files.copy(
                Path.of("server-config/payara-micro/startup-directives.json"), directory.resolve("with a space.json"));

        assertThat(StartupJitDirectives.add(copy)).contains("1 compiler directives added");
        StartupJitDirectives.remove();
    }
}
