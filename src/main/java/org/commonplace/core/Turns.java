package org.commonplace.core;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Limits how much expensive work runs at once, with a semaphore. A caller that waits too long gets {@link Refusal.Throttled}. */
public final class Turns {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Semaphore room;
    private final String whenFull;

    public Turns(int capacity, String whenFull) {
        this.room = new Semaphore(capacity, true);
        this.whenFull = whenFull;
    }

    public <T> T take(Supplier<T> work) {
        enter(1);
        try {
            return work.get();
        } finally {
            leave(1);
        }
    }

    public void enter(int weight) {
        try {
            if (room.tryAcquire(weight, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal.Throttled(whenFull, PATIENCE);
    }

    public void leave(int weight) {
        room.release(weight);
    }
}
