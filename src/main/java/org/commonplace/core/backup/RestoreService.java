package org.commonplace.core.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.database.Database;
import org.commonplace.core.database.MaintenanceLock;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.media.MediaFileDeletionJob;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.store.DiskSpaceGuard;

/** Restores a backup, either completely or not at all. */
@ApplicationScoped
public class RestoreService {
    private static final Logger LOG = Logger.getLogger(RestoreService.class.getName());

    @Inject
    Database database;

    @Inject
    MediaFolder folder;

    @Inject
    MediaFileDeletionJob fileDeletion;

    @Inject
    DiskSpaceGuard diskSpace;

    @Inject
    MaintenanceLock maintenanceLock;

    @Inject
    Jobs jobs;

    @Inject
    Event<SiteRestored> restored;

    /** The skipped tables are those of extensions that this site lacks. */
    public record Outcome(Instant createdAt, long members, long entries, long files, List<String> skipped) {}

    /** Starts the upload of a backup, which may arrive in parts, and returns its id. An abandoned upload is cleaned up later. */
    public UUID begin() {
        try (Connection site = database.connect()) {
            DatabaseReplacer.requireNoEntries(site);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        UUID id = UUID.randomUUID();
        Disk.call(() -> Files.createFile(folder.temporaryPath(id + ".zip")));
        return id;
    }

    /** Writes a part at the offset, replacing anything from there on, so a part can be sent again. Returns the size so far. */
    public long receive(UUID id, long offset, InputStream part) throws IOException {
        try (FileChannel file = FileChannel.open(archive(id), StandardOpenOption.WRITE)) {
            if (offset < 0 || offset > file.size()) {
                throw new Refusal.Invalid(
                        "offset", "offset cannot be past the %d bytes that have arrived".formatted(file.size()));
            }
            OutputStream out = Channels.newOutputStream(file.truncate(offset).position(offset));
            for (byte[] chunk = part.readNBytes(1 << 20); chunk.length > 0; chunk = part.readNBytes(1 << 20)) {
                diskSpace.requireFreeSpace();
                Disk.write(out, chunk, chunk.length);
            }
            return file.size();
        }
    }

    public Outcome restore(UUID id, boolean skipUnknown) throws IOException {
        Path file = archive(id);
        Path workDir = Files.createDirectory(folder.temporaryPath(UUID.randomUUID() + ".restore"));
        try (BackupArchiveReader archive = BackupArchiveReader.open(file);
                StagingDatabase staging = new StagingDatabase(workDir, database.migrations())) {
            staging.load(archive, skipUnknown);
            try (DatabaseSnapshot staged = staging.snapshot()) {
                BackupArchiveWriter.forEachPicture(
                        staged,
                        staged.schema().tables(),
                        (picture, stored) -> archive.unpack(
                                picture,
                                stored,
                                Files.createDirectories(workDir.resolve("media").resolve(picture.toString()))));
                maintenanceLock.runExclusively(() -> replace(staged, Disk.list(workDir.resolve("media"))));
                LOG.info("The backup of " + archive.manifest().createdAt() + " was restored");
                return new Outcome(
                        archive.manifest().createdAt(),
                        staged.schema().queryLong("select count(*) from users"),
                        staged.schema().queryLong("select count(*) from entries"),
                        archive.manifest().files(),
                        staging.skipped());
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        } finally {
            Disk.delete(workDir);
            Disk.delete(file);
        }
    }

    /** Installs the files before the rows, so that no committed row lacks its files. Files without a row are never shown. */
    private void replace(DatabaseSnapshot staged, List<Path> pictures) {
        List<UUID> before = new ArrayList<>();
        List<UUID> added = new ArrayList<>();
        try (Connection site = database.connect()) {
            try (DatabaseSnapshot old = new DatabaseSnapshot(database.connect())) {
                BackupArchiveWriter.forEachPicture(
                        old, old.schema().tables(), (picture, stored) -> before.add(picture));
            }
            for (Path files : pictures) {
                UUID picture = UUID.fromString(String.valueOf(files.getFileName()));
                if (folder.installRestored(picture, files)) {
                    added.add(picture);
                }
            }
            DatabaseReplacer.replaceAll(staged, site);
        } catch (IOException | SQLException | RuntimeException failure) {
            // A commit that was reported as failed may have succeeded, so only files without a row are deleted.
            added.forEach(fileDeletion::deleteFilesIfOrphaned);
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        try {
            restored.fire(new SiteRestored());
            before.stream()
                    .filter(picture -> pictures.stream().noneMatch(files -> files.endsWith(picture.toString())))
                    .forEach(picture -> jobs.add(MediaFileDeletionJob.TYPE, picture));
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The backup was restored, but tidying up after it failed. Restart the site", e);
        }
    }

    private Path archive(UUID id) {
        return Optional.of(folder.temporaryPath(id + ".zip"))
                .filter(Files::exists)
                .orElseThrow(Refusal.Missing::new);
    }
}
