package org.commonplace.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.commonplace.core.settings.SetupException;

/** Unpacks the WAR into a temporary directory, prepared so that Payara does not scan its libraries for annotations. */
final class UnpackedWar {
    private static final Pattern EXCLUSION = Pattern.compile("<scanning-exclude>([^<*]+)\\*</scanning-exclude>");

    private UnpackedWar() {}

    static void validate(Path war) throws IOException {
        if (Files.isRegularFile(war)) {
            try {
                new ZipFile(war.toFile()).close();
            } catch (ZipException e) {
                throw new SetupException("%s is damaged, or is not a WAR: %s.".formatted(war, e.getMessage()), e);
            }
        } else if (!Files.isDirectory(war.resolve("WEB-INF"))) {
            throw new SetupException("There is no WAR at " + war + ".");
        }
    }

    /** Takes a WAR or a directory with its content, and adds the extensions to its libraries. The result is deleted after the server has stopped. */
    static Path unpack(Path war, List<Path> extensions) throws IOException {
        Path target =
                deletedOnExit(Files.createTempDirectory("commonplace-war")).resolve("commonplace");
        if (Files.isDirectory(war)) {
            copy(war.toRealPath(), target);
        } else {
            try (FileSystem zip = FileSystems.newFileSystem(war)) {
                copy(zip.getPath("/"), target);
            }
        }
        for (Path jar : extensions) {
            if (Files.exists(target.resolve("WEB-INF/lib/" + jar.getFileName()))) {
                throw new SetupException("The extension %s is also in the WAR. Remove one of the two.".formatted(jar));
            }
            // The prefix keeps the name from matching one that the descriptor excludes from scanning.
            deletedOnExit(Files.copy(
                    jar,
                    target.resolve("WEB-INF/lib/extension-"
                            + jar.getFileName().toString().replaceFirst("(?i)jar$", "jar"))));
        }
        markExcludedLibraries(target);
        return target;
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                deletedOnExit(Files.copy(file, to.resolve(from.relativize(file).toString())));
            }
        }
    }

    /**
     * Payara first parses every class of every library, whatever {@code scanning-exclude} says. It skips a jar only if it
     * finds a directory named as if it had unpacked that jar itself.
     */
    private static void markExcludedLibraries(Path root) throws IOException {
        Path descriptor = root.resolve("WEB-INF/payara-web.xml");
        if (!Files.exists(descriptor)) {
            return;
        }
        List<String> prefixes = EXCLUSION
                .matcher(Files.readString(descriptor))
                .results()
                .map(found -> found.group(1))
                .toList();
        try (Stream<Path> jars = Files.list(root.resolve("WEB-INF/lib"))) {
            for (String jar : jars.map(file -> file.getFileName().toString()).toList()) {
                if (prefixes.stream().anyMatch(jar::startsWith)) {
                    deletedOnExit(Files.createDirectory(root.resolve("WEB-INF__lib__" + jar.replace(".jar", "_jar"))));
                }
            }
        }
    }

    /** The JVM deletes the file only after the shutdown hooks. That matters because the server still loads classes in its hook. */
    private static Path deletedOnExit(Path file) {
        file.toFile().deleteOnExit();
        return file;
    }
}
