package org.commonplace.core.backup.schedule;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.commonplace.core.backup.BackupService;
import org.commonplace.core.crypto.Age;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.settings.DataDirectory;

/** Adds one backup to the directory. No other writer may run at the same time. */
final class ScheduledBackupWriter {
    private static final Logger LOG = Logger.getLogger(ScheduledBackupWriter.class.getName());

    private final BackupDirectory directory;
    private final Optional<Age.Key> key;
    private final MediaPool pool;

    /** The checksums of the pool's files, at first as the last backup gives them, so that an unchanged file is not even read. */
    private final Map<String, String> known = new HashMap<>();

    private final Map<String, String> listed = new HashMap<>();
    private final Set<String> lost = new TreeSet<>();
    private FileTime knownAt = FileTime.fromMillis(0);

    ScheduledBackupWriter(BackupDirectory directory, Optional<Age.Key> key) {
        this.directory = directory;
        this.key = key;
        pool = new MediaPool(directory.path(), key);
    }

    /** Returns the backup's name. After a failure only the media files remain, and the next attempt does not copy them again. */
    String write(BackupService site, Instant now) throws IOException {
        directory.deleteUnfinished();
        learnFromEarlierBackups();
        String name = directory.newName(now);
        Path part = DataDirectory.createPrivate(directory.path().resolve(name + BackupDirectory.PART));
        try {
            site.copyMediaTo(this::copy);
            String rows = ScheduledBackup.ROWS + (key.isPresent() ? Age.SUFFIX : "");
            try (OutputStream out = pool.create(part.resolve(rows))) {
                site.writeRowsTo(out, this::copyAndList);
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

    /** A damaged earlier backup must not prevent a new one. */
    private void learnFromEarlierBackups() {
        try {
            Optional<Path> last = directory.list().stream().findFirst().map(this::folderOf);
            if (last.isPresent()) {
                knownAt = Files.getLastModifiedTime(last.get().resolve(ChecksumList.FILE));
                ChecksumList.forEach(last.get(), known::put);
            }
            directory.deleteAbandonedPools(pool.folder());
        } catch (IOException e) {
            LOG.log(Level.FINE, "An earlier backup's checksums cannot be read", e);
        }
    }

    /** A file that is newer than the last backup was copied again by an attempt that failed, and encryption has given it another checksum. */
    private void copy(String name, Path source) throws IOException {
        String path = pool.pathOf(name);
        Path copy = pool.fileAt(path);
        if (pool.add(path, source)
                || !known.containsKey(path)
                || Files.getLastModifiedTime(copy).compareTo(knownAt) > 0) {
            known.put(path, Secrets.checksum(copy));
        }
    }

    private void copyAndList(String name, Path source) throws IOException {
        String path = pool.pathOf(name);
        try {
            if (!known.containsKey(path) || Files.notExists(pool.fileAt(path))) {
                copy(name, source);
            }
        } catch (NoSuchFileException e) {
            lost.add(name);
            throw e;
        }
        listed.put(path, requireNonNull(known.remove(path)));
    }

    private void list(Path backup, String file) throws IOException {
        Disk.flush(backup.resolve(file));
        listed.put(file, Secrets.checksum(backup.resolve(file)));
    }

    /** Names the media files that neither the site nor this key's pool has. */
    Set<String> lost() {
        return lost;
    }

    /** A file that was deleted from the pool has been copied again. Encrypted anew it has another checksum, which earlier backups need. */
    void updateEarlierChecksums() throws IOException {
        if (key.isEmpty()) {
            return;
        }
        for (BackupDirectory.Item backup : directory.list()) {
            Map<String, String> changed = changedSince(folderOf(backup));
            if (!changed.isEmpty()) {
                Map<String, String> checksums = ChecksumList.read(folderOf(backup));
                checksums.putAll(changed);
                ChecksumList.write(folderOf(backup), checksums);
            }
        }
    }

    private Map<String, String> changedSince(Path backup) {
        Map<String, String> changed = new HashMap<>();
        try {
            ChecksumList.forEach(backup, (path, checksum) -> {
                String now = listed.getOrDefault(path, checksum);
                if (MediaPool.isMediaPath(path) && !now.equals(checksum)) {
                    changed.put(path, now);
                }
            });
            return changed;
        } catch (IOException e) {
            LOG.log(Level.FINE, "An earlier backup's checksums cannot be read", e);
            return Map.of();
        }
    }

    private Path folderOf(BackupDirectory.Item backup) {
        return directory.path().resolve(backup.name());
    }
}
