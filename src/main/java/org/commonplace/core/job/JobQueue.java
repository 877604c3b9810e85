package org.commonplace.core.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Claims and updates jobs for the worker. The attempt count acts as an optimistic lock, so only one node runs each attempt. */
@ApplicationScoped
@Transactional
public class JobQueue {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    /** Returns the due jobs of one lane, which has either the given types or all others. */
    List<Job> due(List<String> types, boolean among) {
        return em.createQuery(
                        "select j from Job j where j.runAt <= :now and j.type %s %s order by j.runAt, j.id"
                                .formatted(among ? "in" : "not in", Queries.literals(types)),
                        Job.class)
                .setParameter("now", clock.instant())
                .setMaxResults(20)
                .getResultList();
    }

    /** Returns false if another node claimed the job first. After the lease, this node is assumed to have crashed and the job is due again. */
    boolean claim(Job job, Duration lease) {
        return Queries.update(
                        em,
                        """
                                update Job j set j.attempts = j.attempts + 1, j.runAt = :until, j.lastError = ''
                                where j.id = :id and j.attempts = :attempts and j.runAt <= :now""",
                        Map.of(
                                "until",
                                clock.instant().plus(lease),
                                "now",
                                clock.instant(),
                                "id",
                                job.id(),
                                "attempts",
                                job.attempts()))
                == 1;
    }

    /** Extends the lease of a job that this node is still running. */
    void renew(Job job, Duration lease) {
        Queries.update(
                em,
                "update Job j set j.runAt = :until where j.id = :id and j.attempts = :taken and j.lastError = ''",
                Map.of("until", clock.instant().plus(lease), "id", job.id(), "taken", job.attempts() + 1));
    }

    void markDone(Job job, Optional<Duration> interval) {
        if (interval.isPresent()) {
            release(job, 0, "", interval);
        } else {
            Queries.update(em, "delete from Job j where j.id = :id", Map.of("id", job.id()));
        }
    }

    /** If {@code wait} is empty, the job is not retried. */
    void markFailed(Job job, String reason, Optional<Duration> wait) {
        release(job, job.attempts() + 1, reason, wait);
    }

    void ensureRecurring(String type) {
        if (new Select<>(em, Job.class)
                        .where("e.routine = :type", Map.of("type", type))
                        .count()
                == 0) {
            em.persist(new Job(type, "", true, clock.instant(), clock.instant()));
        }
    }

    private void release(Job job, int attempts, String error, Optional<Duration> wait) {
        em.createQuery("""
                        update Job j set j.attempts = :attempts, j.lastError = :error, j.runAt = :next
                        where j.id = :id and j.attempts = :taken""")
                .setParameter("attempts", attempts)
                .setParameter("error", error)
                .setParameter("next", wait.map(clock.instant()::plus).orElse(null))
                .setParameter("id", job.id())
                .setParameter("taken", job.attempts() + 1)
                .executeUpdate();
    }
}
