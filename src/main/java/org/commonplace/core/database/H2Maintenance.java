package org.commonplace.core.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * Replaces H2's background thread, which is disabled so that each commit is written immediately. It runs every second.
 * It syncs the file to disk, which makes it safe for H2 to reuse space after three seconds, and it compacts the live
 * data in old parts of the file so that there is space to reuse.
 */
final class H2Maintenance implements Runnable {
    private static final Logger LOG = Logger.getLogger(H2Maintenance.class.getName());
    private static final int TARGET_FILL_PERCENT = 60;
    private static final int MAX_BYTES_PER_RUN = 8 << 20;

    private final DatabaseConnector connector;
    private @Nullable Connection cachedConnection;
    private volatile long syncedVersion = -1;
    private volatile long analysedVersion = -1;
    private volatile boolean stopped;

    H2Maintenance(DatabaseConnector connector) {
        this.connector = connector;
    }

    /** H2 closes its store when a write fails, for example on a full disk, but still reports its connections as valid. */
    static boolean isStoreClosed(Connection connection) throws SQLException {
        return connection instanceof JdbcConnection h2
                && (h2.isClosed() || storeOf(h2).isClosed());
    }

    static MVStore storeOf(Connection connection) {
        return ((SessionLocal) ((JdbcConnection) connection).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
    }

    @Override
    public synchronized void run() {
        if (stopped) {
            return;
        }
        try {
            MVStore store = storeOf(connection());
            if (store.getCurrentVersion() != syncedVersion) {
                syncedVersion = store.getCurrentVersion();
                store.sync();
                if (!lacksRoom(store) && store.compact(TARGET_FILL_PERCENT, MAX_BYTES_PER_RUN)) {
                    store.commit();
                }
            }
        } catch (SQLException | RuntimeException e) {
            // An uncaught exception would silently cancel all later runs.
            LOG.warning("The database file could not be forced to disk or compacted: " + e.getMessage());
        }
    }

    /**
     * Updates the query planner's statistics. H2's automatic update runs at the end of a commit, where it can read a part of the
     * file that has just been reused, and then reports that commit as failed.
     */
    void analyse() {
        if (stopped || analysedVersion == syncedVersion) {
            return;
        }
        try (Connection connection = connector.open();
                Statement statement = connection.createStatement()) {
            MVStore store = storeOf(connection);
            if (lacksRoom(store)) {
                return;
            }
            MVStore.TxCounter pinned = store.registerVersionUsage();
            try {
                statement.execute("analyze sample_size 1000");
            } finally {
                store.deregisterVersionUsage(pinned);
            }
            analysedVersion = store.getCurrentVersion();
        } catch (SQLException | RuntimeException e) {
            LOG.warning("The database's statistics could not be renewed: " + e.getMessage());
        }
    }

    /** A write that fails closes the store, which interrupts every request and backup that is reading it. */
    private static boolean lacksRoom(MVStore store) {
        return store.isPersistent()
                && Disk.lacksRoom(Path.of(store.getFileStore().getFileName()), MAX_BYTES_PER_RUN, MAX_BYTES_PER_RUN);
    }

    synchronized void tablesChanged() {
        try {
            H2RowSizeWorkaround.applyTo(connection());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Closes the database, which releases its lock on the file. */
    synchronized void shutDown() {
        if (stopped) {
            return;
        }
        stopped = true;
        try (Connection connection = connection();
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN");
        } catch (SQLException e) {
            LOG.log(Level.WARNING, "The database did not close cleanly", e);
        }
    }

    /** Reuses one connection, because opening a connection writes H2's settings to the file again. */
    private Connection connection() throws SQLException {
        if (cachedConnection == null || isStoreClosed(cachedConnection)) {
            cachedConnection = connector.open();
            H2RowSizeWorkaround.applyTo(cachedConnection);
        }
        return cachedConnection;
    }
}
