package org.commonplace.core.cache;

import static java.util.Objects.requireNonNull;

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
    private final AtomicLong pages = new AtomicLong();
    private final AtomicLong access = new AtomicLong();
    private final AtomicLong site = new AtomicLong();
    private final AtomicReference<Validity> validity = new AtomicReference<>(new Validity(-1, Instant.EPOCH));

    /** Returns the current version, or empty while caches must be neither read nor written. */
    public OptionalLong stamp(Reach reach) {
        if (!cluster.isConnected()) {
            return OptionalLong.empty();
        }
        if (reach == Reach.ACCESS || reach == Reach.SITE) {
            return OptionalLong.of((reach == Reach.SITE ? site : access).get());
        }
        Validity known = requireNonNull(validity.get());
        Instant now = clock.instant();
        if (!now.isBefore(known.until())) {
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
        if (transaction.getResource(reach) == null) {
            transaction.putResource(reach, reach);
            cluster.publish(reach);
            transaction.registerInterposedSynchronization(new Synchronization() {
                @Override
                public void beforeCompletion() {}

                /** Invalidates regardless of the status, because a commit that got no response may still have succeeded. */
                @Override
                public void afterCompletion(int status) {
                    note(reach);
                }
            });
        }
    }

    /** Invalidates caches immediately, on this node only. */
    public void note(Reach reach) {
        switch (reach) {
            case LISTS -> lists.incrementAndGet();
            case PAGES -> pages.incrementAndGet();
            case ACCESS -> access.incrementAndGet();
            case SITE -> {
                // In the other order, a page that was rendered under the old policy could be cached with the new stamp.
                site.incrementAndGet();
                lists.incrementAndGet();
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
