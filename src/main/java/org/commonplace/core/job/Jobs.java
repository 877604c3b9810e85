package org.commonplace.core.job;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Refusal;
import org.commonplace.core.store.Batches;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Queues and cancels background jobs, and lets admins list, retry and discard the failed ones. */
@ExtensionApi
@ApplicationScoped
@Transactional
public class Jobs {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    Event<JobDue> due;

    /** Joins the caller's transaction, so that the job is stored only if the change that causes it is committed. */
    public void add(String type, Object subject) {
        addAt(clock.instant(), type, subject);
        due.fire(new JobDue());
    }

    /** Like {@link #add}, for any number of subjects with one statement. */
    @Internal
    public void addAll(String type, List<?> subjects) {
        Instant now = clock.instant();
        Batches.execute(
                em,
                "insert into jobs (type, subject, attempts, last_error, created_at, run_at) values (?, ?, 0, '', ?, ?)",
                subjects.stream()
                        .map(subject -> List.of(type, subject.toString(), now, now))
                        .toList());
        due.fire(new JobDue());
    }

    public void addAt(Instant time, String type, Object subject) {
        em.persist(new Job(type, subject.toString(), false, clock.instant(), time));
    }

    /** Deletes the jobs with this type and subject. A job that is already running still finishes. */
    public void cancel(String type, Object subject) {
        Queries.update(
                em,
                "delete from Job j where j.type = :type and j.subject = :subject",
                Map.of("type", type, "subject", subject.toString()));
    }

    /** Lists the jobs whose last attempt failed, whether or not they will be retried. */
    public Listing<Job> failed(Paging paging) {
        return new Select<>(em, Job.class)
                .where("e.lastError <> ''", Map.of())
                .page(paging, "createdAt", job -> new Cursor(job.createdAt(), job.id()));
    }

    /** Retries a failed job now. A running job has no error, so this never starts it a second time. */
    public void retry(long id) {
        requireRowChanged(Queries.update(
                em,
                "update Job j set j.runAt = :now, j.lastError = '' where j.id = :id and j.lastError <> ''",
                Map.of("now", clock.instant(), "id", id)));
        due.fire(new JobDue());
    }

    /** Retries the jobs up to this age that have failed permanently with an error that starts with the text. */
    @Internal
    public void retryGivenUp(String errorStart, Duration maxAge) {
        Instant now = clock.instant();
        Queries.update(em, """
                update Job j set j.runAt = :now, j.lastError = ''
                where j.runAt is null and j.createdAt > :oldest and locate(:start, j.lastError) = 1""", Map.of("now", now, "oldest", now.minus(maxAge), "start", errorStart));
        due.fire(new JobDue());
    }

    /** Deletes a failed job. For a recurring job it only clears the error, and the job runs again at its scheduled time. */
    public void discard(long id) {
        int deleted = Queries.update(
                em, "delete from Job j where j.id = :id and j.lastError <> '' and j.routine is null", Map.of("id", id));
        if (deleted == 0) {
            requireRowChanged(Queries.update(
                    em,
                    "update Job j set j.lastError = '' where j.id = :id and j.lastError <> '' and j.routine is not null",
                    Map.of("id", id)));
        }
    }

    private static void requireRowChanged(int rows) {
        if (rows == 0) {
            throw new Refusal.Conflict(msg("That job is no longer waiting: it is running, done or discarded"));
        }
    }
}
