package org.commonplace.core.job;

import static java.util.stream.Collectors.toMap;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.commonplace.core.database.MaintenanceLock;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Runs due jobs on the server's executor, one at a time in each {@link JobLane}. */
@ApplicationScoped
public class JobWorker {
    private static final Logger LOG = Logger.getLogger(JobWorker.class.getName());
    private static final int TICK_MILLIS = 200;
    private static final int TICKS_PER_POLL = 10;
    private static final int TICKS_PER_RENEWAL = 25;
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

    private final Lane quick = new Lane(JobLane.QUICK, Duration.ofMinutes(5));
    private final Lane unreliable = new Lane(JobLane.UNRELIABLE, Duration.ofMinutes(1));

    /** Its lease is short, because it is renewed while the job runs. A job that a crash has interrupted is then soon due again. */
    private final Lane slow = new Lane(JobLane.SLOW, Duration.ofSeconds(30));

    private final Lane lengthy = new Lane(JobLane.LONG, slow.lease());

    private final AtomicInteger ticksToPoll = new AtomicInteger(TICKS_PER_POLL);
    private final AtomicInteger ticksToRenew = new AtomicInteger(TICKS_PER_RENEWAL);
    private volatile Map<String, JobLane> otherLanesByType = Map.of();
    private volatile @Nullable Future<?> polling;

    private record Lane(JobLane name, Duration lease, Semaphore idle, AtomicReference<@Nullable Job> running) {
        Lane(JobLane name, Duration lease) {
            this(name, lease, new Semaphore(1), new AtomicReference<>());
        }
    }

    public void start() {
        otherLanesByType = handlers.stream()
                .filter(handler -> handler.lane() != JobLane.QUICK)
                .collect(toMap(JobHandler::type, JobHandler::lane, (first, second) -> first));
        scheduleRecurringJobs();
        polling = scheduler.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Waits briefly for the running job to finish, so that it does not run again after the restart. A slow job does run again. */
    public void stop() {
        Future<?> started = polling;
        polling = null;
        try {
            if (started != null) {
                started.cancel(false);
                if (!quick.idle().tryAcquire(STOP_SECONDS, TimeUnit.SECONDS)) {
                    LOG.warning("A job was still running, and will run again after the next start");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A long job asks this, so that it does not mistake the site's shutdown for a failure of its work. */
    public boolean isStopping() {
        return polling == null;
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
        if (ticksToPoll.decrementAndGet() <= 0 && polling != null) {
            // While the quick lane is busy, every tick tries again, so that a job that was added meanwhile does not
            // wait for the next poll.
            if (quick.idle().tryAcquire()) {
                ticksToPoll.set(TICKS_PER_POLL);
                startLane(quick);
            }
            if (ticksToPoll.get() % TICKS_PER_POLL == 0) {
                Stream.of(slow, lengthy, unreliable)
                        .filter(lane -> lane.idle().tryAcquire())
                        .forEach(this::startLane);
            }
        }
        if (ticksToRenew.decrementAndGet() <= 0) {
            ticksToRenew.set(TICKS_PER_RENEWAL);
            Stream.of(slow, lengthy)
                    .flatMap(lane -> Stream.ofNullable(lane.running().get()))
                    .forEach(running -> submit(() -> renew(running)));
        }
    }

    private void startLane(Lane lane) {
        if (!submit(() -> runDueJobs(lane))) {
            lane.idle().release();
        }
    }

    private boolean submit(Runnable task) {
        try {
            executor.execute(task);
            return true;
        } catch (RuntimeException e) {
            LOG.log(Level.FINE, "The server takes no work just now", e);
            return false;
        }
    }

    private void renew(Job job) {
        try {
            queue.renew(job, slow.lease());
        } catch (RuntimeException e) {
            LOG.log(Level.FINE, "A job's lease was not renewed", e);
        }
    }

    private void runDueJobs(Lane lane) {
        try {
            for (boolean more = true; more && polling != null && maintenanceLock.tryEnter(); ) {
                try {
                    Optional<Job> next = due(lane.name()).stream()
                            .filter(job -> queue.claim(job, lane.lease()))
                            .findFirst();
                    lane.running().set(next.orElse(null));
                    next.ifPresent(this::attempt);
                    more = next.isPresent();
                } finally {
                    lane.running().set(null);
                    maintenanceLock.leave();
                }
            }
        } catch (RuntimeException e) {
            LOG.log(SqlFailures.isOutage(e) ? Level.FINE : Level.WARNING, "The job table cannot be used", e);
        } finally {
            lane.idle().release();
        }
    }

    /** The quick lane also gets the types that no handler has, so that those jobs fail. */
    private List<Job> due(JobLane lane) {
        List<String> types = otherLanesByType.keySet().stream()
                .filter(type -> lane == JobLane.QUICK || otherLanesByType.get(type) == lane)
                .sorted()
                .toList();
        return queue.due(types, lane != JobLane.QUICK);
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
