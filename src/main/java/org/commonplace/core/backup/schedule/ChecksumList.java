package org.commonplace.core.backup.schedule;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.Disk;

/** Reads and writes a backup's {@code SHA256SUMS}, in the format that {@code sha256sum -c} checks. Its paths are relative to that file. */
final class ChecksumList {
    static final String FILE = "SHA256SUMS";

    /** No other path is accepted, so that an edited list cannot make a command read or delete anything else. */
    private static final Pattern LINE = Pattern.compile(
            "([0-9a-f]{64})  ((?:rows\\.zip|key|\\.\\./" + MediaPool.FOLDER + "/" + MediaPool.FILE + ")(?:\\.age)?)");

    private ChecksumList() {}

    /** Returns the checksum of each path. */
    static Map<String, String> read(Path backup) throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        forEach(backup, checksums::put);
        return checksums;
    }

    /** Passes on each path and its checksum, without holding the list in memory. */
    static void forEach(Path backup, BiConsumer<String, String> consumer) throws IOException {
        boolean hasRows = false;
        int number = 1;
        try (BufferedReader lines = Files.newBufferedReader(backup.resolve(FILE), ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                Matcher parts = LINE.matcher(line);
                if (!parts.matches()) {
                    throw new IOException("Line %d of %s is damaged".formatted(number, backup.resolve(FILE)));
                }
                hasRows |= parts.group(2).startsWith(ScheduledBackup.ROWS);
                consumer.accept(parts.group(2), parts.group(1));
            }
        }
        // The zip is listed last, so a list that is cut short lacks it.
        if (!hasRows) {
            throw new IOException(backup.resolve(FILE) + " is cut short");
        }
    }

    static void write(Path backup, Map<String, String> checksums) throws IOException {
        Path part = backup.resolve(FILE + BackupDirectory.PART);
        try (BufferedWriter lines = Files.newBufferedWriter(part, ISO_8859_1)) {
            for (Map.Entry<String, String> file : checksums.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .toList()) {
                lines.write(file.getValue() + "  " + file.getKey() + "\n");
            }
        }
        Disk.flush(part);
        Files.move(part, backup.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
        Disk.flush(backup);
    }
}
