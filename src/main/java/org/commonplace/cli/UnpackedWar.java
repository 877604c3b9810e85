package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.commonplace.core.settings.SetupException;

/** Unpacks the WAR into a temporary directory, prepared so that Payara does not scan its libraries for annotations. */
final class UnpackedWar {
    private static final Pattern EXCLUSION = Pattern.compile("<scanning-exclude>([^<*]+)\\*</scanning-exclude>");

    /** It keeps an extension's name from matching one that the descriptor excludes from scanning. */
    private static final String PREFIX = "extension-";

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
            deletedOnExit(Files.copy(
                    jar,
                    target.resolve("WEB-INF/lib/" + PREFIX
                            + jar.getFileName().toString().replaceFirst("(?i)jar$", "jar"))));
        }
        if (!extensions.isEmpty()) {
            rejectDuplicates(target.resolve("WEB-INF/lib"));
        }
        markExcludedLibraries(target);
        return target;
    }

    /** Otherwise, of two versions of an extension, whichever the server finds first would run. */
    private static void rejectDuplicates(Path libraries) throws IOException {
        Map<String, String> jarByDescriptor = new HashMap<>();
        try (Stream<Path> files = Files.list(libraries)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                String name = jar.getFileName().toString();
                String place = name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name + " in the WAR";
                for (String descriptor : descriptorsIn(jar)) {
                    String other = jarByDescriptor.put(descriptor, place);
                    if (other != null) {
                        throw new SetupException("%s and %s both hold the extension %s. Remove one of them."
                                .formatted(other, place, descriptor));
                    }
                }
            }
        }
    }

    private static List<String> descriptorsIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry list = zip.getEntry("META-INF/services/org.commonplace.kit.BlueprintDescriptor");
            String text =
                    list == null ? "" : new String(zip.getInputStream(list).readAllBytes(), UTF_8);
            return text.replaceAll("#.*", "")
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .distinct()
                    .toList();
        }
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
