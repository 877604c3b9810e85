package org.commonplace.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;

/**
 * The base of an extension's tests. It starts the distribution once, with the extension's jar and an empty in-memory database.
 * The system properties {@code test.distribution} and {@code test.extension} give the folder of the one and the file of the other.
 */
public abstract class ExtensionTest {
    protected static Site site;

    @BeforeAll
    protected static synchronized void startSite() throws IOException {
        if (site == null) {
            Path jar = Path.of(System.getProperty("test.extension")).toAbsolutePath();
            Path directory = Files.createTempDirectory(jar.getParent(), "site");
            Files.copy(
                    jar,
                    Files.createDirectories(directory.resolve("data/extensions"))
                            .resolve(jar.getFileName()));
            ServerProcess server =
                    ServerProcess.serve(Path.of(System.getProperty("test.distribution")), directory, Site.SETTINGS);
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            site = server.awaitReady();
        }
    }
}
