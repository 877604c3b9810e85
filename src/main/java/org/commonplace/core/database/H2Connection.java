package org.commonplace.core.database;

import java.lang.reflect.Field;
import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.locks.Lock;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/**
 * A connection that does not commit while another thread writes the file. H2 takes the state of its tables one after another, so the file
 * could get only part of that commit, and keep it after a crash. H2 has no setting for this, so its lock is reached by reflection.
 */
final class H2Connection extends JdbcConnection {
    private final SessionLocal localSession;
    private final MVStore store;
    private final Lock storeLock;

    H2Connection(String url, Properties properties) throws SQLException {
        super(url, properties, null, null, false);
        localSession = (SessionLocal) getSession();
        store = H2Maintenance.storeOf(this);
        try {
            Field field = MVStore.class.getDeclaredField("storeLock");
            field.setAccessible(true);
            storeLock = (Lock) field.get(store);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    SessionLocal localSession() {
        return localSession;
    }

    @Override
    public void commit() throws SQLException {
        if (isClosed() || !localSession.containsUncommitted()) {
            super.commit();
            return;
        }
        localSession.lock();
        storeLock.lock();
        try {
            if (store.isClosed()) {
                throw new SQLException("The database closed before the commit", "08003", store.getPanicException());
            }
            // The COMMIT statement takes more locks when it fails, and their holders may be waiting for this one.
            localSession.commit(false);
        } catch (RuntimeException e) {
            throw logAndConvert(e);
        } finally {
            storeLock.unlock();
            localSession.unlock();
        }
    }
}
