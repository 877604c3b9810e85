package org.commonplace.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.commonplace.core.settings.local.LocalSettings;

/**
 * A directory with the JVM's class-data-sharing archive of the server's classes. The archive's name holds a fingerprint of
 * what it was made from and its own checksum, so a stale or damaged one is never used.
 */
final class StartupCache {
    /** Only files with this prefix are ever deleted, in case the operator has named a directory with others in it. */
    private static final String PREFIX = "commonplace-classes-";

    private final Path directory;
    private final List<Path> inputs;

    private StartupCache(Path directory, List<Path> inputs) {
        this.directory = directory;
        this.inputs = inputs;
    }

    /** Opens the cache for this JDK, this distribution and the installed extensions. */
    static Optional<StartupCache> open(Path directory) throws IOException {
        try (Stream<Path> libraries = Files.walk(Distribution.file("lib"))) {
            return open(
                    directory,
                    Stream.of(
                                    libraries.filter(Files::isRegularFile).sorted(),
                                    Stream.of(Distribution.file("server-config/payara-micro/jvm.options")),
                                    LocalSettings.extensionFolder().jars().stream())
                            .flatMap(files -> files)
                            .toList());
        }
    }

    /** Creates the directory if needed. Returns empty if it is not safe to use. */
    static Optional<StartupCache> open(Path directory, List<Path> inputs) throws IOException {
        if (!FileSystems.getDefault().supportedFileAttributeViews().contains("unix")) {
            return Optional.empty();
        }
        Path real = PrivateFiles.createDirectory(directory).toRealPath();
        // The JVM gives these characters a meaning in its options.
        boolean validInJvmOption = !real.toString().matches("(?s).*[:%\\n].*");
        // The JVM would crash if a node on another machine deleted the archive that it has mapped.
        boolean local = !Files.getFileStore(real).type().matches("nfs.*|cifs|smb.*|ceph|fuse\\..*");
        return validInJvmOption && local && PrivateFiles.isPrivate(real)
                ? Optional.of(new StartupCache(real, inputs))
                : Optional.empty();
    }

    Path directory() {
        return directory;
    }

    /** Returns the archive, if there is an undamaged one that was built from the current inputs. */
    Optional<Path> archive() throws IOException {
        String fingerprint = fingerprint();
        for (Path file : cacheFiles()) {
            if (file.getFileName().toString().startsWith(PREFIX + fingerprint)
                    && Files.isRegularFile(file)
                    && PrivateFiles.isPrivate(file)
                    && file.equals(archiveName(fingerprint, file))) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** Creates an empty file that only this user can read. The next {@link #install} or {@link #deleteAllExcept} deletes it. */
    Path newTemporaryFile() throws IOException {
        return Files.createTempFile(directory, PREFIX, ".tmp");
    }

    /** Atomically renames a finished file to be the archive, and deletes all other cache files. */
    void install(Path finished, String fingerprint) throws IOException {
        Files.setPosixFilePermissions(finished, PosixFilePermissions.fromString("r--------"));
        Path archive = Files.move(finished, archiveName(fingerprint, finished), StandardCopyOption.ATOMIC_MOVE);
        deleteAllExcept(archive);
    }

    /** Deletes all archives and temporary files except the given one. */
    void deleteAllExcept(Path kept) throws IOException {
        for (Path file : cacheFiles()) {
            if (!file.equals(kept)) {
                Files.deleteIfExists(file);
            }
        }
    }

    /**
     * Includes the content of each input, because the JVM compares only the size and time of a jar, and a reproducible build gives
     * every release the same time.
     */
    String fingerprint() throws IOException {
        Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
        StringBuilder facts = new StringBuilder(System.getProperty("java.vm.version")).append(describe(modules));
        for (Path input : inputs) {
            facts.append(describe(input)).append(checksum(input));
        }
        CRC32 sum = new CRC32();
        sum.update(facts.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }

    private static String describe(Path file) throws IOException {
        return "\n" + file + " " + Files.size(file) + " "
                + Files.getLastModifiedTime(file).toMillis() + " ";
    }

    private Path archiveName(String fingerprint, Path content) throws IOException {
        return directory.resolve(PREFIX + fingerprint + "-" + checksum(content) + ".jsa");
    }

    private List<Path> cacheFiles() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(StartupCache::isCacheFile).toList();
        }
    }

    static boolean isCacheFile(Path file) {
        return file.getFileName().toString().startsWith(PREFIX);
    }

    private static String checksum(Path file) throws IOException {
        CRC32C sum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
        try (FileChannel in = FileChannel.open(file)) {
            while (in.read(buffer.clear()) >= 0) {
                sum.update(buffer.flip());
            }
        }
        return Long.toHexString(sum.getValue());
    }
}
