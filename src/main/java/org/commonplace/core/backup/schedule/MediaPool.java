package org.commonplace.core.backup.schedule;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.commonplace.core.Disk;
import org.commonplace.core.crypto.Age;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.text.ByteSizeFormatter;

/** The media files that the backups with one key share. A site never changes a media file, so each is copied only once. */
final class MediaPool {
    static final String FOLDER = "files(?:-[0-9a-f]{12})?";
    static final String FILE = "[0-9a-f]{2}/[0-9a-f-]{36}/[a-z]+";

    private static final Pattern PATH = Pattern.compile("^\\.\\./[^/]+/[^/]+/([^.]+).*");

    /** A backup on the site's own disk must leave it room to run. */
    private static final long RESERVED_BYTES = 256 << 20;

    private static final int BUFFER_BYTES = 256 << 10;

    private final Path directory;
    private final Optional<Age.Key> key;
    private final String folder;

    MediaPool(Path directory, Optional<Age.Key> key) {
        this.directory = directory;
        this.key = key;
        folder = key.map(each ->
                        "files-" + DigestUtils.sha256Hex(each.recipient()).substring(0, 12))
                .orElse("files");
    }

    String folder() {
        return folder;
    }

    /** Turns a name in the zip, such as {@code media/UUID/original}, into the path that a backup lists. */
    String pathOf(String name) {
        String file = name.substring("media/".length());
        return "../%s/%.2s/%s%s".formatted(folder, file, file, key.isPresent() ? Age.SUFFIX : "");
    }

    static boolean isMediaPath(String path) {
        return path.startsWith("../");
    }

    static String nameOf(String path) {
        return PATH.matcher(path).replaceFirst("media/$1");
    }

    Path fileAt(String path) {
        return directory.resolve(path.substring("../".length()));
    }

    /** Copies a file unless the pool has it, and returns whether it did. A copy gets its name only when it is complete. */
    boolean add(String path, Path source) throws IOException {
        Path target = fileAt(path);
        if (Files.exists(target)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(source)) {
            DataDirectory.createPrivate(directory.resolve(folder));
            Path parent = Files.createDirectories(requireNonNull(target.getParent()));
            Path part = parent.resolve(target.getFileName() + BackupDirectory.PART);
            try {
                try (OutputStream out = new BufferedOutputStream(create(part), BUFFER_BYTES)) {
                    in.transferTo(out);
                }
                Disk.flush(part);
                Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
            Disk.flush(parent);
        } catch (NoSuchFileException e) {
            // To the caller this exception means that the site has lost the file, and not that the backup's disk has
            // gone.
            throw Files.exists(source) ? new IOException(target + " cannot be written", e) : e;
        }
        return true;
    }

    /** Opens a file for writing, through encryption if the pool has a key. */
    OutputStream create(Path file) throws IOException {
        OutputStream out = new FilterOutputStream(Files.newOutputStream(file)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                requireFreeSpace(length);
                this.out.write(bytes, offset, length);
            }
        };
        return key.isPresent() ? Age.encrypt(out, key.get()) : out;
    }

    private void requireFreeSpace(long bytes) throws IOException {
        if (Disk.lacksRoom(directory, bytes, RESERVED_BYTES)) {
            throw new IOException(
                    "Less than %s would be left free in %s".formatted(ByteSizeFormatter.of(RESERVED_BYTES), directory));
        }
    }
}
