package org.commonplace.core.trash;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Permanently deletes the entries that have been in a bin for too long. */
@ApplicationScoped
public class TrashCleanupJob implements JobHandler {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    TransactionRunner transactions;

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
        List<Long> due = transactions.call(() -> new Select<>(em, Entry.class)
                .where("e.deletedAt <= :limit", Map.of("limit", now.minus(TrashService.RETENTION)))
                .values("id", Long.class));
        // The author may be restoring an entry right now, so it is checked again under the lock.
        due.forEach(id -> transactions.run(() -> entries.lock(id)
                .filter(entry ->
                        entry.isInTrash() && !TrashService.purgeTime(entry).isAfter(now))
                .ifPresent(entries::remove)));
    }
}
