package org.commonplace.core.database;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A connection that survives a restart of the database. Application servers validate pooled connections only with server-specific
 * configuration, so this one reconnects by itself when the physical connection is dead, but never within a transaction.
 */
final class ReconnectingConnection implements InvocationHandler {
    private static final long VALIDATE_AFTER_IDLE_NANOS = Duration.ofMillis(500).toNanos();
    private static final int VALIDATION_TIMEOUT_SECONDS = 5;

    /** The methods that a pool calls to clean up a connection. They must not fail only because the database is unavailable. */
    private static final Set<String> CLEANUP_METHODS = Set.of("rollback", "commit", "clearWarnings", "getWarnings");

    private final DatabaseConnector connector;
    private Connection physical;
    private boolean autoCommit = true;
    private boolean inTransaction;
    private boolean closed;
    private long lastUsed = System.nanoTime();

    private ReconnectingConnection(DatabaseConnector connector) throws SQLException {
        this.connector = connector;
        physical = connector.open();
    }

    static Connection open(DatabaseConnector connector) throws SQLException {
        Class<?>[] types = {Connection.class};
        return (Connection) Proxy.newProxyInstance(
                ReconnectingConnection.class.getClassLoader(), types, new ReconnectingConnection(connector));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A proxy is equal to itself alone.
    public synchronized @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
            throws Throwable {
        Object[] arguments = requireNonNullElse(given, new Object[0]);
        return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString" -> "Reconnecting " + physical;
            case "isClosed" -> closed;
            case "getAutoCommit" -> autoCommit;
            case "close", "abort" -> {
                closed = true;
                yield call(method, arguments);
            }
            case "setAutoCommit" -> {
                autoCommit = (Boolean) arguments[0];
                yield callCleanup(method, arguments);
            }
            default ->
                CLEANUP_METHODS.contains(method.getName())
                        ? callCleanup(method, arguments)
                        : callWithReconnect(method, arguments);
        };
    }

    /** Ignores failures on a dead connection, except when committing a transaction: lost work must never appear committed. */
    private @Nullable Object callCleanup(Method method, Object[] arguments) throws Throwable {
        String name = method.getName();
        boolean commits = name.equals("commit") || (name.equals("setAutoCommit") && autoCommit);
        boolean mustSucceed = commits && inTransaction;
        if (commits || (name.equals("rollback") && arguments.length == 0)) {
            inTransaction = false;
        }
        if (mustSucceed && isPhysicallyClosed()) {
            // H2 would report success.
            throw new SQLException("The connection was lost before the commit", "08003");
        }
        try {
            return call(method, arguments);
        } catch (SQLException e) {
            if (mustSucceed || !isPhysicallyClosed()) {
                throw e;
            }
            return null;
        }
    }

    private @Nullable Object callWithReconnect(Method method, Object[] arguments) throws Throwable {
        if (!inTransaction && !closed && needsReconnect()) {
            discard();
            physical = connector.open();
            physical.setAutoCommit(autoCommit);
        }
        if (Statement.class.isAssignableFrom(method.getReturnType())) {
            inTransaction |= !autoCommit;
            SqlStatementCounter.increment();
        }
        lastUsed = System.nanoTime();
        return call(method, arguments);
    }

    private void discard() {
        try {
            physical.close();
        } catch (SQLException e) {
            Logger.getLogger(ReconnectingConnection.class.getName())
                    .log(Level.FINE, "A dead connection did not close", e);
        }
    }

    private boolean isPhysicallyClosed() throws SQLException {
        return physical.isClosed() || H2Maintenance.isStoreClosed(physical);
    }

    private boolean needsReconnect() throws SQLException {
        return isPhysicallyClosed()
                || (System.nanoTime() - lastUsed > VALIDATE_AFTER_IDLE_NANOS
                        && !physical.isValid(VALIDATION_TIMEOUT_SECONDS));
    }

    private @Nullable Object call(Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(physical, arguments);
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        }
    }
}
