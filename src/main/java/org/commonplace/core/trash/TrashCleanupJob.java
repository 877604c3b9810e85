package org.commonplace.core.trash;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.entry.ExpiredEntryCleanupJob;
import org.commonplace.core.job.JobHandler;

/** Permanently deletes the entries that have been in a bin for too long. */
@ApplicationScoped
public class TrashCleanupJob implements JobHandler {
    @Inject
    ExpiredEntryCleanupJob cleanup;

    @Inject
    Clock clock;

    @Override
    public String type() {
        return "clean.trash";
    }

    @Override
    public Optional<Duration> interval() {
        return Optional.of(Duration.ofHours(1));
    }

    @Override
    public void run(String unused) {
        Instant now = clock.instant();
        cleanup.removeDue(
                "e.deletedAt <= :value",
                now.minus(TrashService.RETENTION),
                entry -> entry.isInTrash() && !TrashService.purgeTime(entry).isAfter(now));
    }
}
