package org.commonplace.core.backup.schedule;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.commonplace.core.backup.BackupService;
import org.commonplace.core.crypto.Age;
import org.commonplace.core.crypto.Secrets;

/** Adds one backup to the directory. No other writer may run at the same time. */
final class ScheduledBackupWriter {
    private static final Logger LOG = Logger.getLogger(ScheduledBackupWriter.class.getName());

    private final BackupDirectory directory;
    private final Optional<Age.Key> key;
    private final MediaPool pool;

    /** The checksums that the last backup with this key gives, so that an unchanged file is not even read. */
    private final Map<String, String> known = new HashMap<>();

    private final Map<String, String> listed = new HashMap<>();

    ScheduledBackupWriter(BackupDirectory directory, Optional<Age.Key> key) {
        this.directory = directory;
        this.key = key;
        pool = new MediaPool(directory.path(), key);
    }

    /** Returns the backup's name. After a failure only the media files remain, and the next attempt does not copy them again. */
    String write(BackupService site, Instant now) throws IOException {
        directory.deleteUnfinished();
        String name = directory.newName(now);
        Path part = Files.createDirectory(directory.path().resolve(name + BackupDirectory.PART));
        try {
            directory.list().stream().findFirst().flatMap(this::checksumsOf).ifPresent(known::putAll);
            site.copyMediaTo(this::copy);
            pool.requireFreeSpace(0);
            String rows = ScheduledBackup.ROWS + (key.isPresent() ? Age.SUFFIX : "");
            try (OutputStream out = pool.create(part.resolve(rows))) {
                site.writeRowsTo(out, (media, file) -> listed.put(pool.pathOf(media), copy(media, file)));
            }
            list(part, rows);
            if (key.isPresent()) {
                Files.write(
                        part.resolve(ScheduledBackup.KEY),
                        Base64.getDecoder().decode(key.get().identityFile()));
                list(part, ScheduledBackup.KEY);
            }
            ChecksumList.write(part, listed);
            Files.move(part, directory.path().resolve(name), StandardCopyOption.ATOMIC_MOVE);
            Disk.flush(directory.path());
        } finally {
            Disk.delete(part);
        }
        return name;
    }

    /** Returns the checksum of the file in the pool. */
    private String copy(String name, Path source) throws IOException {
        String path = pool.pathOf(name);
        String checksum = pool.add(path, source) ? null : known.get(path);
        if (checksum == null) {
            checksum = Secrets.checksum(pool.fileAt(path));
            known.put(path, checksum);
        }
        return checksum;
    }

    private void list(Path backup, String file) throws IOException {
        Disk.flush(backup.resolve(file));
        listed.put(file, Secrets.checksum(backup.resolve(file)));
    }

    /** A file that was deleted from the pool has been copied again. Encrypted anew it has another checksum, which earlier backups need. */
    void updateEarlierChecksums() throws IOException {
        if (key.isEmpty()) {
            return;
        }
        for (BackupDirectory.Item backup : directory.list()) {
            Map<String, String> before = checksumsOf(backup).orElse(Map.of());
            Map<String, String> after = new TreeMap<>(before);
            after.replaceAll(
                    (path, checksum) -> MediaPool.isMediaPath(path) ? listed.getOrDefault(path, checksum) : checksum);
            if (!after.equals(before)) {
                ChecksumList.write(directory.path().resolve(backup.name()), after);
            }
        }
    }

    /** A damaged earlier backup must not prevent a new one. */
    private Optional<Map<String, String>> checksumsOf(BackupDirectory.Item backup) {
        try {
            return Optional.of(ChecksumList.read(directory.path().resolve(backup.name())));
        } catch (IOException e) {
            LOG.log(Level.FINE, "An earlier backup's checksums cannot be read", e);
            return Optional.empty();
        }
    }
}
