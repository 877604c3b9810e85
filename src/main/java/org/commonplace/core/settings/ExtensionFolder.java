package org.commonplace.core.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The folder whose jars the distribution adds to the WAR. By default it is in the data directory, which an upgrade leaves alone. */
public record ExtensionFolder(Path path) {

    public static ExtensionFolder read(SettingSource source, Settings site) {
        return new ExtensionFolder(source.parsed("EXTENSIONS", "a directory", ExtensionFolder::parse)
                .orElseGet(() -> site.data().resolve("extensions")));
    }

    private static Path parse(String text) {
        SettingSource.require(Files.isDirectory(Path.of(text)));
        return Path.of(text).toAbsolutePath().normalize();
    }

    /** The jars, in the order of their names. Hidden files are skipped, such as those that macOS puts beside a copied file. */
    public List<Path> jars() {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Path> jars = files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
            jars.forEach(ExtensionFolder::validate);
            return jars;
        } catch (IOException e) {
            throw new SetupException(
                    "The extensions in %s cannot be read. Check that folder's permissions.".formatted(path), e);
        }
    }

    private static void validate(Path jar) {
        try {
            new ZipFile(jar.toFile()).close();
        } catch (IOException e) {
            throw new SetupException(
                    "The extension %s is damaged or cannot be read: %s. Replace or remove it."
                            .formatted(jar, e.getMessage()),
                    e);
        }
    }
}
