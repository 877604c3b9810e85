package org.commonplace.core.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.commonplace.core.account.AccountSignals.MemberDeleted;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Deletes expired entries, and the entries of a member who is being deleted. It covers every kind and fires the event for each. */
@ApplicationScoped
public class ExpiredEntryCleanupJob implements JobHandler {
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
        return "clean.entries";
    }

    @Override
    public Optional<Duration> interval() {
        return Optional.of(Duration.ofHours(1));
    }

    @Override
    public void run(String unused) {
        Instant now = clock.instant();
        removeDue(
                "e.expiresAt <= :value",
                now,
                entry -> entry.expiresAt() != null && !entry.expiresAt().isAfter(now));
    }

    /** Deletes each selected entry in its own transaction. Its author may be changing it, so it is checked again under the lock. */
    public void removeDue(String condition, Instant limit, Predicate<Entry> isStillDue) {
        transactions
                .call(() -> ids(condition, limit))
                .forEach(id -> transactions.run(
                        () -> entries.lock(id).filter(isStillDue).ifPresent(entries::remove)));
    }

    void onMemberDeleted(@Observes MemberDeleted deleted) {
        ids("e.author.id = :value", deleted.member().id())
                .forEach(id -> entries.lock(id).ifPresent(entries::remove));
    }

    private List<Long> ids(String condition, Object value) {
        return new Select<>(em, Entry.class)
                .where(condition, Map.of("value", value))
                .values("id", Long.class);
    }
}
