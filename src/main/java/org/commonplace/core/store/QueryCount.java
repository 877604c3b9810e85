package org.commonplace.core.store;

/** Counts the statements that the current thread sends to the database. */
public final class QueryCount {
    /** Of a JDK type, so that a server's thread does not keep the application's classes alive. */
    private static final ThreadLocal<Long> SENT = ThreadLocal.withInitial(() -> 0L);

    private QueryCount() {}

    /** Only the difference between two readings means anything. */
    public static long soFar() {
        return SENT.get();
    }

    static void add() {
        SENT.set(SENT.get() + 1);
    }
}
