package org.commonplace.core.cache;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.store.SqlFailures;

/**
 * Invalidates caches with version numbers, called stamps. A cache gets the stamp before it reads the database, and uses the value only
 * while the stamp is unchanged. So no cache needs clearing, and a value that was read during a write is never used after that write.
 */
@ExtensionApi
@ApplicationScoped
public class Changes {
    /** Limits how long lists and pages stay cached after a change that bypasses this class, such as an operator's SQL. */
    private static final Duration MAX_AGE = Duration.ofMinutes(1);

    /** PostgreSQL limits a notification to 8,000 bytes. */
    private static final int MAX_IDS = 300;

    static final String NEW_ENTRY = "NEW_ENTRY";

    private static final String NEXT_SCHEDULED_CHANGE = "select min(e.%1$s) from Entry e where e.%1$s > :now";

    public enum Reach {
        /** Which entries a viewer may see. Invalidating this also invalidates pages. */
        LISTS,
        /** Anything else that a page shows. */
        PAGES,
        /** Sessions, tokens, the accounts that they belong to, and the groups of those accounts. */
        ACCESS,
        /** The site's privacy and hidden blueprints. Invalidating this also invalidates lists and pages. */
        SITE
    }

    /** How long a version of the lists is valid: at most until the next scheduled publication or expiry of an entry. */
    private record Validity(long lists, Instant until) {}

    @PersistenceContext
    EntityManager em;

    @Resource
    TransactionSynchronizationRegistry transaction;

    @Inject
    ClusterInvalidation cluster;

    @Inject
    Clock clock;

    private final AtomicLong lists = new AtomicLong();
    private final AtomicLong olderEntries = new AtomicLong();
    private final AtomicLong pages = new AtomicLong();
    private final AtomicLong access = new AtomicLong();
    private final AtomicLong site = new AtomicLong();
    private final Map<Subject, ChangeLog> logs =
            Stream.of(Subject.values()).collect(toMap(subject -> subject, subject -> new ChangeLog()));
    private final AtomicReference<Validity> validity = new AtomicReference<>(new Validity(-1, Instant.EPOCH));

    /** Returns the current version, or empty while caches must be neither read nor written. */
    public OptionalLong stamp(Reach reach) {
        long byId = 0;
        for (Subject subject : Subject.values()) {
            byId += subject.reach() == reach ? logOf(subject).count() : 0;
        }
        OptionalLong general = generalStamp(reach);
        return general.isEmpty() ? general : OptionalLong.of(general.getAsLong() + byId);
    }

    /** Like {@link #stamp}, for a cache that knows which ids of the subject each value depends on. */
    @Internal
    public Optional<SubjectCache.Version> versionOf(Subject subject, Reach otherwise) {
        return versionOf(subject, generalStamp(otherwise));
    }

    /** Like {@link #versionOf(Subject, Reach)}, with the stamp for whatever else the value depends on. */
    @Internal
    public Optional<SubjectCache.Version> versionOf(Subject subject, OptionalLong general) {
        return general.isEmpty()
                ? Optional.empty()
                : Optional.of(new SubjectCache.Version(general.getAsLong(), logOf(subject)));
    }

    /** Like the stamp of {@link Reach#LISTS}, except that {@link #invalidateForNewEntry} leaves it as it is. */
    @Internal
    public OptionalLong stampOfOlderEntries() {
        return generalStamp(Reach.LISTS).isEmpty() ? OptionalLong.empty() : OptionalLong.of(olderEntries.get());
    }

    /** Inside a transaction, a value may have changes that are not committed, and an entity belongs to that transaction. */
    @Internal
    public boolean isInTransaction() {
        return transaction.getTransactionKey() != null;
    }

    private ChangeLog logOf(Subject subject) {
        return requireNonNull(logs.get(subject));
    }

    /** Like {@link #stamp}, for a value that depends on no {@link Subject}. */
    @Internal
    public OptionalLong generalStamp(Reach reach) {
        if (!cluster.isConnected()) {
            return OptionalLong.empty();
        }
        if (reach == Reach.ACCESS || reach == Reach.SITE) {
            return OptionalLong.of((reach == Reach.SITE ? site : access).get());
        }
        Validity known = requireNonNull(validity.get());
        Instant now = clock.instant();
        if (!now.isBefore(known.until())) {
            olderEntries.incrementAndGet();
            lists.compareAndSet(known.lists(), known.lists() + 1);
        }
        long state = lists.get();
        if (state != known.lists()
                && !SqlFailures.unlessDown(
                                () -> validity.compareAndSet(known, new Validity(state, nextScheduledChange(now))))
                        .orElse(false)) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(reach == Reach.LISTS ? state : state + pages.get());
    }

    /** Invalidates caches on all nodes. Call it in the writing transaction: this node acts when that ends, and its commit notifies the others. */
    public void invalidate(Reach reach) {
        afterTransaction(reach.name(), () -> note(reach));
    }

    /** Like {@link #invalidate(Reach)}, for one entry or member. */
    @Internal
    public void invalidate(Subject subject, long id) {
        invalidate(subject, List.of(id));
    }

    /** Takes one statement for up to {@value #MAX_IDS} ids. */
    @Internal
    public void invalidate(Subject subject, List<Long> ids) {
        for (int start = 0; start < ids.size(); start += MAX_IDS) {
            List<Long> some = ids.subList(start, Math.min(start + MAX_IDS, ids.size()));
            afterTransaction(
                    subject + " " + some.stream().map(String::valueOf).collect(joining(",")),
                    () -> some.forEach(id -> note(subject, id)));
        }
    }

    /** Invalidates the lists for an entry that did not exist before, and is not dated in the past. */
    @Internal
    public void invalidateForNewEntry() {
        afterTransaction(NEW_ENTRY, this::noteNewEntry);
    }

    void noteNewEntry() {
        lists.incrementAndGet();
    }

    void note(Subject subject, long id) {
        logOf(subject).record(id);
    }

    private void afterTransaction(String change, Runnable invalidation) {
        Object key = List.of(Changes.class, change);
        if (transaction.getResource(key) == null) {
            transaction.putResource(key, change);
            cluster.publish(change);
            transaction.registerInterposedSynchronization(new Synchronization() {
                @Override
                public void beforeCompletion() {}

                /** Invalidates regardless of the status, because a commit that got no response may still have succeeded. */
                @Override
                public void afterCompletion(int status) {
                    invalidation.run();
                }
            });
        }
    }

    /** Invalidates caches immediately, on this node only. */
    public void note(Reach reach) {
        switch (reach) {
            case LISTS -> {
                olderEntries.incrementAndGet();
                lists.incrementAndGet();
            }
            case PAGES -> pages.incrementAndGet();
            case ACCESS -> access.incrementAndGet();
            case SITE -> {
                // In the other order, a page that was rendered under the old policy could be cached with the new stamp.
                site.incrementAndGet();
                note(Reach.LISTS);
            }
        }
    }

    @Internal
    public void invalidateAllLocally() {
        Stream.of(Reach.values()).forEach(this::note);
    }

    private Instant nextScheduledChange(Instant now) {
        return Stream.of("publishedAt", "expiresAt")
                .flatMap(time -> Stream.ofNullable(em.createQuery(NEXT_SCHEDULED_CHANGE.formatted(time), Instant.class)
                        .setParameter("now", now)
                        .getSingleResult()))
                .reduce(now.plus(MAX_AGE), BinaryOperator.minBy(Comparator.naturalOrder()));
    }

    /** The name of {@link #invalidate} in release 0.1.0. */
    @Deprecated
    public void announce(Reach reach) {
        invalidate(reach);
    }
}
