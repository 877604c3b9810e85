package org.commonplace.core.database;

import static org.commonplace.core.i18n.Message.msg;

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
public class MaintenanceLock {
    private static final Logger LOG = Logger.getLogger(MaintenanceLock.class.getName());

    /** The byte of the file that the restoring node locks exclusively. */
    private static final int RESTORE_BYTE = 0;

    /** The byte on which every other node holds a shared lock, until it has noticed the restore and finished its requests and jobs. */
    private static final int ACTIVE_BYTE = 1;

    private static final long POLL_INTERVAL_NANOS = Duration.ofMillis(500).toNanos();
    private static final Duration LOCK_TIMEOUT = Duration.ofSeconds(30);

    @Inject
    Settings settings;

    private final AtomicInteger activeCount = new AtomicInteger();
    private volatile boolean restoringHere;
    private volatile boolean restoringElsewhere;
    private volatile long lastPollNanos = System.nanoTime() - POLL_INTERVAL_NANOS;
    private @Nullable FileChannel file;
    private @Nullable FileLock activeLock;

    /** Returns false during a restore. After true, the caller must call {@link #leave}. An idle node calls this too, when its job worker polls. */
    public boolean tryEnter() {
        if (System.nanoTime() - lastPollNanos >= POLL_INTERVAL_NANOS) {
            pollLockFile();
        }
        activeCount.incrementAndGet();
        if (restoringHere || restoringElsewhere) {
            leave();
            return false;
        }
        return true;
    }

    public void leave() {
        activeCount.decrementAndGet();
    }

    /** Runs the work while no other request or job runs on any node. The caller must have entered with {@link #tryEnter}. */
    public void runExclusively(Runnable work) throws IOException {
        FileChannel locks = beginRestore();
        try (FileLock restoreLock = await(() -> locks.tryLock(RESTORE_BYTE, 1, false));
                FileLock allNodesIdle =
                        await(() -> activeCount.get() > 1 ? null : locks.tryLock(ACTIVE_BYTE, 1, false))) {
            LOG.fine(() -> "Every node is held off: " + restoreLock + allNodesIdle);
            work.run();
        } finally {
            lastPollNanos = System.nanoTime() - POLL_INTERVAL_NANOS;
            restoringHere = false;
        }
    }

    private interface LockAttempt {
        @Nullable
        FileLock get() throws IOException;
    }

    private static FileLock await(LockAttempt attempt) throws IOException {
        for (Instant end = Instant.now().plus(LOCK_TIMEOUT);
                Instant.now().isBefore(end);
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos())) {
            FileLock lock = attempt.get();
            if (lock != null) {
                return lock;
            }
        }
        throw new Refusal.Conflict(msg("A long request or job is still running, so nothing was changed. Try again"));
    }

    private synchronized FileChannel beginRestore() throws IOException {
        if (restoringHere) {
            throw new Refusal.Conflict(msg("The site is being restored already"));
        }
        FileChannel locks = file();
        releaseActiveLock();
        restoringHere = true;
        return locks;
    }

    private synchronized void pollLockFile() {
        lastPollNanos = System.nanoTime();
        if (restoringHere || settings.database().isInMemory()) {
            return;
        }
        try (FileLock probe = file().tryLock(RESTORE_BYTE, 1, true)) {
            if (probe != null && activeLock == null) {
                activeLock = file().tryLock(ACTIVE_BYTE, 1, true);
            }
            restoringElsewhere = probe == null;
            if (restoringElsewhere && activeCount.get() == 0) {
                releaseActiveLock();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The data directory has no locks, so no restore can be running", e);
        }
    }

    private void releaseActiveLock() throws IOException {
        if (activeLock != null) {
            activeLock.release();
            activeLock = null;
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
