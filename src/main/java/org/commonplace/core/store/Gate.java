package org.commonplace.core.store;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Lets a restore keep all requests and jobs out, on every node. Nodes coordinate through locks on a file in the data directory,
 * which the operating system releases if a process is killed.
 */
@ApplicationScoped
public class Gate {
    private static final Logger LOG = Logger.getLogger(Gate.class.getName());

    /** The byte of the file that the restoring node locks exclusively. */
    private static final int CLOSING = 0;

    /** The byte on which every other node holds a shared lock, until it has noticed the restore and finished its requests and jobs. */
    private static final int AT_WORK = 1;

    private static final long LOOK_AGAIN_NANOS = Duration.ofMillis(500).toNanos();
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Inject
    Settings settings;

    private final AtomicInteger inside = new AtomicInteger();
    private volatile boolean closedHere;
    private volatile boolean closedElsewhere;
    private volatile long lookedAt = System.nanoTime() - LOOK_AGAIN_NANOS;
    private @Nullable FileChannel file;
    private @Nullable FileLock atWork;

    /** Returns false during a restore. After true, the caller must call {@link #leave}. An idle node calls this too, when its job worker polls. */
    public boolean enter() {
        if (System.nanoTime() - lookedAt >= LOOK_AGAIN_NANOS) {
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

    /** Runs the work while no other request or job runs on any node. The caller must have entered with {@link #tryEnter}. */
    public void alone(Runnable work) throws IOException {
        FileChannel locks = close();
        try (FileLock closing = await(() -> locks.tryLock(CLOSING, 1, false));
                FileLock quiet = await(() -> inside.get() > 1 ? null : locks.tryLock(AT_WORK, 1, false))) {
            LOG.fine(() -> "Every node is held off: " + closing + quiet);
            work.run();
        } finally {
            lookedAt = System.nanoTime() - LOOK_AGAIN_NANOS;
            closedHere = false;
        }
    }

    private interface Attempt {
        @Nullable
        FileLock get() throws IOException;
    }

    private static FileLock await(Attempt attempt) throws IOException {
        for (Instant end = Instant.now().plus(PATIENCE);
                Instant.now().isBefore(end);
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos())) {
            FileLock lock = attempt.get();
            if (lock != null) {
                return lock;
            }
        }
        throw new Refusal.Conflict("A long request or job is still running, so nothing was changed. Try again");
    }

    private synchronized FileChannel close() throws IOException {
        if (closedHere) {
            throw new Refusal.Conflict("The site is being restored already");
        }
        FileChannel locks = file();
        stopWork();
        closedHere = true;
        return locks;
    }

    private synchronized void look() {
        lookedAt = System.nanoTime();
        if (closedHere || settings.database().isInMemory()) {
            return;
        }
        try (FileLock open = file().tryLock(CLOSING, 1, true)) {
            if (open != null && atWork == null) {
                atWork = file().tryLock(AT_WORK, 1, true);
            }
            closedElsewhere = open == null;
            if (closedElsewhere && inside.get() == 0) {
                stopWork();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The data directory has no locks, so no restore can be running", e);
        }
    }

    private void stopWork() throws IOException {
        if (atWork != null) {
            atWork.release();
            atWork = null;
        }
    }

    /** Keeps one channel open permanently, because closing any channel would release all of this process's locks on the file. */
    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    settings.data().resolve("restore.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
        }
        return file;
    }

    @PreDestroy
    synchronized void stop() {
        Optional.ofNullable(file)
                .ifPresent(channel -> Disk.call(() -> {
                    channel.close();
                    return channel;
                }));
    }
}
