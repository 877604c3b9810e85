package org.commonplace.core.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Adds jobs, and shows admins those that have failed. */
@ApplicationScoped
@Transactional
public class Jobs {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    Event<JobDue> due;

    /** In the caller's transaction, so that the job exists if and only if its cause does. */
    public void add(String type, Object subject) {
        addAt(clock.instant(), type, subject);
        due.fire(new JobDue());
    }

    public void addAt(Instant time, String type, Object subject) {
        em.persist(new Job(type, subject.toString(), false, clock.instant(), time));
    }

    /** Drops such jobs. One that is running finishes. */
    public void cancel(String type, Object subject) {
        Queries.update(
                em,
                "delete from Job j where j.type = :type and j.subject = :subject",
                Map.of("type", type, "subject", subject.toString()));
    }

    /** Those whose last attempt failed, whether they wait for another or have been given up. */
    public Listing<Job> failed(Paging paging) {
        return new Select<>(em, Job.class)
                .where("e.lastError <> ''", Map.of())
                .page(paging, "createdAt", job -> new Cursor(job.createdAt(), job.id()));
    }

    /** A job that is running has no error, so this never starts it a second time. */
    public void retry(long id) {
        changeFailed(Queries.update(
                em,
                "update Job j set j.runAt = :now, j.lastError = '' where j.id = :id and j.lastError <> ''",
                Map.of("now", clock.instant(), "id", id)));
        due.fire(new JobDue());
    }

    /** Of a routine only the failure is discarded, and it runs again at its time. */
    public void discard(long id) {
        int deleted = Queries.update(
                em, "delete from Job j where j.id = :id and j.lastError <> '' and j.routine is null", Map.of("id", id));
        if (deleted == 0) {
            changeFailed(Queries.update(
                    em,
                    "update Job j set j.lastError = '' where j.id = :id and j.lastError <> '' and j.routine is not null",
                    Map.of("id", id)));
        }
    }

    private static void changeFailed(int rows) {
        if (rows == 0) {
            throw new Refusal.Conflict("That job is no longer waiting: it is running, done or discarded");
        }
    }
}
