package org.commonplace.cli;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Locates files in the installation directory, which contains the launcher. */
final class Distribution {
    private Distribution() {}

    static Path file(String name) {
        try {
            return Path.of(Distribution.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("../..")
                    .resolve(name)
                    .normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
