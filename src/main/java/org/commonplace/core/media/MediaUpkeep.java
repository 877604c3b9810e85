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
public class MediaUpkeep implements JobHandler {
    private static final Duration UNUSED_LIFE = Duration.ofDays(7);
    private static final Duration LONGEST_UPLOAD = Duration.ofDays(1);

    @Inject
    MediaUses uses;

    @Inject
    MediaRemoval removal;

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
        uses.deleteIfUnused("e.touchedAt < :value", clock.instant().minus(UNUSED_LIFE));
        folder.abandoned(clock.instant().minus(LONGEST_UPLOAD)).forEach(this::settle);
    }

    /** Cleans up after an unfinished upload. Its files may already be in place, and are kept only if their row exists. */
    void settle(Path arrival) {
        Texts.uuid(String.valueOf(arrival.getFileName())).ifPresent(removal::removeUnlessKept);
        Disk.delete(arrival);
    }
}
