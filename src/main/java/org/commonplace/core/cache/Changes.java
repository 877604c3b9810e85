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
import org.commonplace.core.store.SqlFailures;

/**
 * Numbers the states of the site. A cache takes the stamp before it reads the database, keeps it with what it read, and uses that
 * only while the stamp is the same. So nothing needs emptying, and a read that raced a write is never used after it.
 */
@ApplicationScoped
public class Changes {
    /** For changes that nobody announced, such as an operator's SQL. */
    private static final Duration LONGEST = Duration.ofMinutes(1);

    private static final String NEXT_MOMENT = "select min(e.%1$s) from Entry e where e.%1$s > :now";

    public enum Reach {
        /** Which entries someone may see. Pages change with it. */
        LISTS,
        /** Anything else that a page shows. */
        PAGES,
        /** Whom a session or a token stands for, and their account. */
        ACCESS
    }

    /** Until when the clock alone publishes and expires nothing. */
    private record Horizon(long lists, Instant until) {}

    @PersistenceContext
    EntityManager em;

    @Resource
    TransactionSynchronizationRegistry transaction;

    @Inject
    OtherNodes others;

    @Inject
    Clock clock;

    private final AtomicLong lists = new AtomicLong();
    private final AtomicLong pages = new AtomicLong();
    private final AtomicLong access = new AtomicLong();
    private final AtomicReference<Horizon> horizon = new AtomicReference<>(new Horizon(-1, Instant.EPOCH));

    /** Empty while nothing may be cached, or taken from a cache. */
    public OptionalLong stamp(Reach reach) {
        if (!others.areHeard()) {
            return OptionalLong.empty();
        }
        if (reach == Reach.ACCESS) {
            return OptionalLong.of(access.get());
        }
        Horizon known = requireNonNull(horizon.get());
        Instant now = clock.instant();
        if (!now.isBefore(known.until())) {
            lists.compareAndSet(known.lists(), known.lists() + 1);
        }
        long state = lists.get();
        if (state != known.lists()
                && !SqlFailures.unlessDown(() -> horizon.compareAndSet(known, new Horizon(state, nextMoment(now))))
                        .orElse(false)) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(reach == Reach.LISTS ? state : state + pages.get());
    }

    /** Call it in the transaction that makes the change. This node knows before that returns, and the others by its commit. */
    public void announce(Reach reach) {
        if (transaction.getResource(reach) == null) {
            transaction.putResource(reach, reach);
            others.tell(reach);
            transaction.registerInterposedSynchronization(new Synchronization() {
                @Override
                public void beforeCompletion() {}

                /** Whatever the outcome: a commit that got no answer may have happened. */
                @Override
                public void afterCompletion(int status) {
                    note(reach);
                }
            });
        }
    }

    /** For this node alone, and at once. */
    public void note(Reach reach) {
        switch (reach) {
            case LISTS -> lists.incrementAndGet();
            case PAGES -> pages.incrementAndGet();
            case ACCESS -> access.incrementAndGet();
        }
    }

    void noteEverything() {
        Stream.of(Reach.values()).forEach(this::note);
    }

    private Instant nextMoment(Instant now) {
        return Stream.of("publishedAt", "expiresAt")
                .flatMap(time -> Stream.ofNullable(em.createQuery(NEXT_MOMENT.formatted(time), Instant.class)
                        .setParameter("now", now)
                        .getSingleResult()))
                .reduce(now.plus(LONGEST), BinaryOperator.minBy(Comparator.naturalOrder()));
    }
}
