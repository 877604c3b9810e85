package org.commonplace.core.account;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.commonplace.core.Refusal;

/** Queues work behind a semaphore, and gives up with a 429 rather than stall. */
final class Turns {

    private Turns() {}

    static <T> T take(Semaphore turns, Duration patience, Supplier<T> work) {
        try {
            if (turns.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    return work.get();
                } finally {
                    turns.release();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal.Throttled("Too many passwords are being checked at once", patience);
    }
}
