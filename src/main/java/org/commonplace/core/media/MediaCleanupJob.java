package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.commonplace.core.Disk;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.text.Texts;

/**
 * Deletes pictures that no entry uses, and uploads that a crash interrupted. It never searches for folders without a
 * row, so that a site that is started with the wrong database does not lose its pictures.
 */
@ApplicationScoped
public class MediaCleanupJob implements JobHandler {
    private static final Duration UNUSED_RETENTION = Duration.ofDays(7);
    private static final Duration MAX_UPLOAD_AGE = Duration.ofDays(1);

    @Inject
    MediaUseService uses;

    @Inject
    MediaFileDeletionJob fileDeletion;

    @Inject
    MediaFolder folder;

    @Inject
    Clock clock;

    @Override
    public String type() {
        return "clean.media";
    }

    @Override
    public Optional<Duration> interval() {
        return Optional.of(Duration.ofHours(6));
    }

    @Override
    public void run(String unused) {
        uses.deleteIfUnused("e.touchedAt < :value", clock.instant().minus(UNUSED_RETENTION));
        folder.abandoned(clock.instant().minus(MAX_UPLOAD_AGE)).forEach(this::cleanUpUpload);
    }

    /** Cleans up after an unfinished upload. Its files may already be in place, and are kept only if their row exists. */
    void cleanUpUpload(Path workDir) {
        Texts.uuid(String.valueOf(workDir.getFileName())).ifPresent(fileDeletion::deleteFilesIfOrphaned);
        Disk.delete(workDir);
    }
}
