package org.commonplace.core;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.commonplace.core.i18n.Message;

/** Limits how much expensive work runs at once, with a semaphore. A caller that waits too long gets {@link Refusal.Throttled}. */
public final class ConcurrencyLimiter {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private final Semaphore permits;
    private final Message busyMessage;

    public ConcurrencyLimiter(int capacity, Message busyMessage) {
        this.permits = new Semaphore(capacity, true);
        this.busyMessage = busyMessage;
    }

    public <T> T call(Supplier<T> work) {
        acquire(1);
        try {
            return work.get();
        } finally {
            release(1);
        }
    }

    public void acquire(int weight) {
        try {
            if (permits.tryAcquire(weight, TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal.Throttled(busyMessage, TIMEOUT);
    }

    public void release(int weight) {
        permits.release(weight);
    }
}
