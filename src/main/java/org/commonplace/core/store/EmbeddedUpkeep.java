package org.commonplace.core.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/**
 * Does for H2's file what its own background thread would, were that not off so that each commit is written at once.
 * Run every second, it forces the file to disk, which makes it safe for H2 to reuse space after three, and gathers
 * what is still live in old parts of the file so that there is space to reuse.
 */
final class EmbeddedUpkeep implements Runnable, AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedUpkeep.class.getName());
    private static final int TARGET_FILL_PERCENT = 60;
    private static final int BYTES_A_RUN = 8 << 20;

    private final Connection connection;
    private final MVStore store;
    private long synced = -1;

    EmbeddedUpkeep(Connection connection) throws SQLException {
        this.connection = connection;
        store = ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
    }

    @Override
    public synchronized void run() {
        try {
            if (!store.isClosed() && store.getCurrentVersion() != synced) {
                synced = store.getCurrentVersion();
                store.sync();
                if (store.compact(TARGET_FILL_PERCENT, BYTES_A_RUN)) {
                    store.commit();
                }
            }
        } catch (RuntimeException e) {
            // Thrown on, it would end the schedule without a word.
            LOG.log(Level.WARNING, "The database file could not be forced to disk or compacted", e);
        }
    }

    /** Closes the database, which gives up its lock on the file. */
    @Override
    public synchronized void close() throws SQLException {
        try (connection;
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN");
        }
    }
}
