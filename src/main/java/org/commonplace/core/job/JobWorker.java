package org.commonplace.core.job;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.database.MaintenanceLock;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Runs due jobs one after another on the server's executor. */
@ApplicationScoped
public class JobWorker {
    private static final Logger LOG = Logger.getLogger(JobWorker.class.getName());
    private static final int TICK_MILLIS = 200;
    private static final int TICKS_PER_POLL = 10;
    private static final int STOP_SECONDS = 10;

    /** Runs only the timer and no jobs, because it may have a single thread, which a slow mail server must not block. */
    @Resource
    ManagedScheduledExecutorService scheduler;

    @Resource
    ManagedExecutorService executor;

    @Inject
    Instance<JobHandler> handlers;

    @Inject
    JobQueue queue;

    @Inject
    MaintenanceLock maintenanceLock;

    private final Semaphore idle = new Semaphore(1);
    private final AtomicInteger ticksToPoll = new AtomicInteger(TICKS_PER_POLL);
    private volatile @Nullable Future<?> polling;

    public void start() {
        scheduleRecurringJobs();
        polling = scheduler.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Waits briefly for the running job to finish, so that it does not run again after the restart. */
    public void stop() {
        Future<?> started = polling;
        polling = null;
        try {
            if (started != null) {
                started.cancel(false);
                if (!idle.tryAcquire(STOP_SECONDS, TimeUnit.SECONDS)) {
                    LOG.warning("A job was still running, and will run again after the next start");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Only makes the next tick poll. On Payara, a task submitted from a request would share that request's entity manager. */
    void onJobDue(@Observes(during = TransactionPhase.AFTER_SUCCESS) JobDue due) {
        ticksToPoll.set(0);
    }

    public void scheduleRecurringJobs() {
        handlers.stream().filter(handler -> handler.interval().isPresent()).forEach(this::schedule);
    }

    private void schedule(JobHandler recurring) {
        try {
            queue.ensureRecurring(recurring.type());
        } catch (RuntimeException e) {
            if (!SqlFailures.isDuplicate(e)) {
                throw e;
            }
        }
    }

    private void tick() {
        if (ticksToPoll.decrementAndGet() <= 0 && polling != null && idle.tryAcquire()) {
            ticksToPoll.set(TICKS_PER_POLL);
            try {
                executor.execute(this::runDueJobs);
            } catch (RuntimeException e) {
                idle.release();
                LOG.log(Level.FINE, "The server takes no work just now", e);
            }
        }
    }

    private void runDueJobs() {
        try {
            for (boolean more = true; more && polling != null && maintenanceLock.tryEnter(); ) {
                try {
                    Optional<Job> next =
                            queue.due().stream().filter(queue::claim).findFirst();
                    next.ifPresent(this::attempt);
                    more = next.isPresent();
                } finally {
                    maintenanceLock.leave();
                }
            }
        } catch (RuntimeException e) {
            LOG.log(SqlFailures.isOutage(e) ? Level.FINE : Level.WARNING, "The job table cannot be used", e);
        } finally {
            idle.release();
        }
    }

    private void attempt(Job job) {
        Optional<JobHandler> handler =
                handlers.stream().filter(each -> each.type().equals(job.type())).findFirst();
        Optional<Duration> interval = handler.flatMap(JobHandler::interval);
        try {
            handler.orElseThrow(() -> new JobHandler.Hopeless("Nothing on this site does such jobs", null))
                    .run(job.subject());
        } catch (RuntimeException | Error failure) {
            String reason = Texts.excerpt(
                    Texts.printable(failure.toString().replaceFirst("^[\\w.$]+: ", ""))
                            .strip(),
                    500);
            LOG.warning("Job %d (%s) failed: %s".formatted(job.id(), job.type(), reason));
            LOG.log(Level.FINE, "The job's failure", failure);
            Optional<Duration> wait =
                    failure instanceof JobHandler.Hopeless ? Optional.empty() : Job.retryDelay(job.attempts() + 1);
            queue.markFailed(job, reason.isEmpty() ? "No reason was given" : reason, wait.or(() -> interval));
            return;
        }
        queue.markDone(job, interval);
    }
}
