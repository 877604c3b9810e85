package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonplace.testing.ExtensionJars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackedWarTest {
    private static final Path GUESTBOOK = ExtensionJars.named("guestbook");

    @TempDir
    Path directory;

    private Path war;

    @BeforeEach
    void makeWar() throws IOException {
        war = directory.resolve("war");
        Files.createDirectories(war.resolve("WEB-INF/lib"));
    }

    @Test
    void anExtensionBecomesALibraryWhateverItsName() throws IOException {
        Path jar = Files.copy(GUESTBOOK, directory.resolve("rome-trip.JAR"));

        assertThat(UnpackedWar.unpack(war, List.of(jar)).resolve("WEB-INF/lib/extension-rome-trip.jar"))
                .hasSameBinaryContentAs(GUESTBOOK);
    }

    @Test
    void twoVersionsOfOneExtensionAreRefused() throws IOException {
        List<Path> jars = List.of(
                Files.copy(GUESTBOOK, directory.resolve("a-1.jar")),
                Files.copy(GUESTBOOK, directory.resolve("a-2.jar")));

        assertThatThrownBy(() -> UnpackedWar.unpack(war, jars)).hasMessageStartingWith("a-1.jar and a-2.jar both hold");
    }

    @Test
    void anExtensionThatIsAlsoInTheWarIsRefused() throws IOException {
        Files.copy(GUESTBOOK, war.resolve("WEB-INF/lib/old.jar"));

        assertThatThrownBy(() -> UnpackedWar.unpack(war, List.of(GUESTBOOK)))
                .hasMessageStartingWith("guestbook.jar and old.jar in the WAR both hold");
    }
}
