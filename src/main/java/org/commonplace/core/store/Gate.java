package org.commonplace.core.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.commonplace.core.Refusal;
import org.commonplace.core.settings.Settings;

/** What every request and job passes through, so that a restore can hold them off, on this node and on all others. */
@ApplicationScoped
public class Gate {
    /** How long another node can take to notice. */
    private static final Duration LOOK_AGAIN = Duration.ofMillis(500);

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Inject
    Settings settings;

    private final AtomicInteger inside = new AtomicInteger();
    private volatile boolean closedHere;
    private volatile boolean closedElsewhere;
    private volatile long lookedAt = System.nanoTime() - LOOK_AGAIN.toNanos();

    /** Whoever is let in must {@link #leave}. */
    public boolean enter() {
        if (System.nanoTime() - lookedAt >= LOOK_AGAIN.toNanos()) {
            look();
        }
        inside.incrementAndGet();
        if (closedHere || closedElsewhere) {
            leave();
            return false;
        }
        return true;
    }

    public void leave() {
        inside.decrementAndGet();
    }

    /** For a caller that is inside. Other nodes see a lock on a file, which ends with this process if that is killed. */
    public void alone(Runnable work) {
        close();
        try (FileChannel file = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            file.lock();
            Instant start = Instant.now();
            while (inside.get() > 1 || Instant.now().isBefore(start.plus(LOOK_AGAIN.multipliedBy(2)))) {
                if (Instant.now().isAfter(start.plus(PATIENCE))) {
                    throw new Refusal.Conflict(
                            "A long request or job is still running, so nothing was changed. Try again");
                }
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
            work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            closedHere = false;
        }
    }

    private synchronized void close() {
        if (closedHere) {
            throw new Refusal.Conflict("The site is being restored already");
        }
        closedHere = true;
    }

    /** Never while this node holds the lock: closing any channel to the file would release it. */
    private synchronized void look() {
        if (!closedHere && Files.exists(lockFile())) {
            try (FileChannel file = FileChannel.open(lockFile(), StandardOpenOption.READ)) {
                closedElsewhere = file.tryLock(0, Long.MAX_VALUE, true) == null;
            } catch (IOException cannotTell) {
                closedElsewhere = false;
            }
        } else {
            closedElsewhere = false;
        }
        lookedAt = System.nanoTime();
    }

    private Path lockFile() {
        return settings.data().resolve("restore.lock");
    }
}
