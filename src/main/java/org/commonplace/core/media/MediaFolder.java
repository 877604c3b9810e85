package org.commonplace.core.media;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.store.DiskSpaceGuard;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;

/**
 * Manages the files under {@code media} in the data directory. A picture's folder is filled under {@code incoming} and renamed into place,
 * so it is either complete or absent. Its work directory stays under {@code incoming} until its row is known to exist.
 */
@ApplicationScoped
public class MediaFolder {
    private static final String LOCK_SUFFIX = ".hold";

    @Inject
    Settings settings;

    @Inject
    DiskSpaceGuard diskSpace;

    private Path root;

    /** An upload that is being processed. {@code files} becomes the picture's folder, and {@code workDir} holds temporary files. */
    record StagedUpload(UUID uuid, Path files, Path workDir) {}

    /** A marker file that prevents the deletion of picture files while a backup runs. */
    public record DeletionLock(Optional<Path> file) implements AutoCloseable {
        /** Updates the file's time, because the cleanup job deletes it after a day without a change. */
        public void renew() {
            file.ifPresent(path -> path.toFile().setLastModified(System.currentTimeMillis()));
        }

        @Override
        public void close() {
            file.ifPresent(Disk::delete);
        }
    }

    @PostConstruct
    void open() {
        root = settings.database().isInMemory()
                ? Disk.call(() -> Files.createTempDirectory("commonplace-media"))
                : settings.data().resolve("media");
    }

    @PreDestroy
    void close() {
        if (settings.database().isInMemory()) {
            Disk.delete(root);
        }
    }

    public Path file(Media media, Rendition rendition) {
        return file(media.uuid(), rendition);
    }

    public Path file(UUID picture, Rendition rendition) {
        return folder(picture).resolve(ExternalNames.of(rendition));
    }

    /** Returns a temporary path for an upload, on the same disk so that keeping the file is a rename. The caller deletes the file. */
    public Path newUploadPath() {
        diskSpace.requireFreeSpace();
        return temporaryPath(UUID.randomUUID() + ".upload");
    }

    /** Returns a path for a temporary file that outlives a request. The cleanup job deletes it after a day without a change. */
    public Path temporaryPath(String name) {
        return incoming().resolve(name);
    }

    /** Stops all nodes from deleting picture files until the lock is closed. If the disk is not writable, the backup runs without the lock. */
    public DeletionLock lockAgainstDeletion() {
        try {
            return new DeletionLock(Optional.of(Files.createFile(temporaryPath(UUID.randomUUID() + LOCK_SUFFIX))));
        } catch (IOException | UncheckedIOException | SetupException unwritable) {
            return new DeletionLock(Optional.empty());
        }
    }

    boolean isDeletionLocked() {
        return Disk.list(root.resolve("incoming")).stream()
                .anyMatch(path -> path.toString().endsWith(LOCK_SUFFIX));
    }

    /** Moves a restored picture's files into place. Returns false if its folder already existed, as when only the database is new. */
    public boolean installRestored(UUID picture, Path files) throws IOException {
        if (Files.notExists(folder(picture))) {
            moveIntoPlace(new StagedUpload(picture, files, files));
            return true;
        }
        addFiles(picture, files);
        return false;
    }

    /** Moves the files into a folder that is already in place, one at a time, and returns their total size. */
    long addFiles(UUID media, Path files) throws IOException {
        long bytes = 0;
        for (Path file : Disk.list(files)) {
            Disk.flush(file);
            bytes += Files.size(file);
            Files.move(file, folder(media).resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
        Disk.flush(folder(media));
        return bytes;
    }

    /** Returns a new work directory for making further files, because a program from a server that was killed may still write to the last one. */
    StagedUpload stageConversion(Media media) {
        return stage(media.uuid(), UUID.randomUUID() + ".conversion");
    }

    /** Lists the temporary files and folders whose names start with the prefix. */
    public List<Path> temporaryPaths(String prefix) {
        return Disk.list(root.resolve("incoming")).stream()
                .filter(path -> String.valueOf(path.getFileName()).startsWith(prefix))
                .toList();
    }

    StagedUpload stageUpload() {
        UUID uuid = UUID.randomUUID();
        return stage(uuid, uuid.toString());
    }

    private StagedUpload stage(UUID uuid, String name) {
        diskSpace.requireFreeSpace();
        Path workDir = incoming().resolve(name);
        return new StagedUpload(uuid, Disk.call(() -> Files.createDirectories(workDir.resolve("files"))), workDir);
    }

    /** Flushes the files to disk, moves them into the picture's folder, and returns their total size. */
    long moveIntoPlace(StagedUpload staged) throws IOException {
        long bytes = 0;
        for (Path file : Disk.list(staged.files())) {
            Disk.flush(file);
            bytes += Files.size(file);
        }
        Disk.flush(staged.files());
        Path target = folder(staged.uuid());
        Path parent = Files.createDirectories(requireNonNull(target.getParent()));
        Files.move(staged.files(), target, StandardCopyOption.ATOMIC_MOVE);
        Disk.flush(parent);
        Disk.flush(root);
        return bytes;
    }

    /** Lists the folders whose UUIDs start with these two digits. */
    List<UUID> stored(String prefix) {
        return Disk.list(root.resolve(prefix)).stream()
                .flatMap(folder -> Texts.uuid(String.valueOf(folder.getFileName())).stream())
                .toList();
    }

    void remove(UUID uuid) {
        Disk.delete(folder(uuid));
    }

    /** Lists what has not changed under {@code incoming} since that time, such as files left by a server that was killed. */
    List<Path> abandoned(Instant before) {
        return Disk.list(root.resolve("incoming")).stream()
                .filter(path -> Stream.concat(Stream.of(path), Disk.list(path).stream())
                        .allMatch(file -> file.toFile().lastModified() < before.toEpochMilli()))
                .toList();
    }

    private Path incoming() {
        Path incoming = root.resolve("incoming");
        if (!Files.isDirectory(incoming) && !settings.database().isInMemory()) {
            DataDirectory.prepare(settings.data());
        }
        return Disk.call(() -> Files.createDirectories(incoming));
    }

    private Path folder(UUID uuid) {
        return root.resolve(uuid.toString().substring(0, 2)).resolve(uuid.toString());
    }
}
