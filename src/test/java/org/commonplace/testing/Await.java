package org.commonplace.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Polls until a condition that depends on another process is true, and fails after two minutes. */
public final class Await {

    private Await() {}

    public static void until(String what, BooleanSupplier condition) {
        until(what, Duration.ofMinutes(2), condition);
    }

    /** For a process with a low priority, which gets little processor time while other tests run. */
    public static void patientlyUntil(String what, BooleanSupplier condition) {
        until(what, Duration.ofMinutes(10), condition);
    }

    private static void until(String what, Duration timeout, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(timeout);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Gave up waiting until " + what);
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }
}
