package org.commonplace.core.database;

/** Counts the statements that the current thread sends to the database. */
public final class SqlStatementCounter {
    /** The value has a JDK type, so that a server thread does not keep the application's classes loaded. */
    private static final ThreadLocal<Long> SENT = ThreadLocal.withInitial(() -> 0L);

    private SqlStatementCounter() {}

    /** Returns the thread's running total. Only the difference between two calls is meaningful. */
    public static long current() {
        return SENT.get();
    }

    static void increment() {
        SENT.set(SENT.get() + 1);
    }
}
