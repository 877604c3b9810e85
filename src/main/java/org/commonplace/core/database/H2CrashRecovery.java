package org.commonplace.core.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.h2.engine.ConnectionInfo;
import org.h2.engine.Constants;
import org.h2.engine.Database;
import org.h2.engine.Engine;
import org.h2.engine.SessionLocal;
import org.h2.index.Index;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.db.MVDelegateIndex;
import org.h2.mvstore.db.MVIndex;
import org.h2.table.Table;
import org.h2.value.VersionedValue;

/**
 * Completes H2's recovery from a crash or a failed write. H2 can write an uncommitted row to its file without the row's undo record. It
 * then never rolls that row back, and shows it to each later transaction that gets the same number.
 */
final class H2CrashRecovery {
    private static final int HEADER_BYTES = 4096;
    private static final Map<String, Database> RECOVERED = new HashMap<>();

    private H2CrashRecovery() {}

    /** The connection that opens a file recovers it. Other connections wait, so no row can belong to a running transaction. */
    static synchronized Connection connect(String url, Properties properties) throws SQLException {
        ConnectionInfo info = new ConnectionInfo(url, properties, null, null);
        Database known = RECOVERED.get(info.getName());
        // The header is read only while H2 does not have the file open, because closing a file releases this process's
        // lock on it.
        boolean isIntact = !info.isPersistent()
                || ((known == null || known.getStore().getMvStore().isClosed())
                        && wasClosedCleanly(Path.of(info.getName() + Constants.SUFFIX_MV_FILE)));
        if (known != null) {
            keepRegistered(info.getName(), known);
        }
        H2Connection connection = new H2Connection(url, properties);
        Database opened = connection.localSession().getDatabase();
        if (!opened.equals(known) && !isIntact) {
            rollBackUncommitted(connection);
        }
        RECOVERED.put(info.getName(), opened);
        return connection;
    }

    /**
     * A connection from before a failed write removes its file's name from H2's list of open databases each time it is used, even after the
     * file has been opened again. Every new connection would then find the file locked. The list is private, so it is reached by reflection.
     */
    @SuppressWarnings("unchecked") // The list is a map from names to instances of a private class.
    private static void keepRegistered(String name, Database database) {
        try {
            Class<?> holderType = Class.forName(Engine.class.getName() + "$DatabaseHolder");
            Constructor<?> newHolder = holderType.getDeclaredConstructor();
            Field held = holderType.getDeclaredField("database");
            Field list = Engine.class.getDeclaredField("DATABASES");
            AccessibleObject.setAccessible(new AccessibleObject[] {newHolder, held, list}, true);
            Map<String, Object> holders = (Map<String, Object>) list.get(null);
            synchronized (holders) {
                if (!database.isClosing() && !holders.containsKey(name)) {
                    Object holder = newHolder.newInstance();
                    held.set(holder, database);
                    holders.put(name, holder);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean wasClosedCleanly(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER_BYTES), ISO_8859_1).contains(",clean:1,");
        } catch (IOException missingOrUnreadable) {
            return false;
        }
    }

    private static void rollBackUncommitted(H2Connection connection) {
        H2RowSizeWorkaround.applyTo(connection);
        SessionLocal session = connection.localSession();
        for (Table table : session.getDatabase().getMainSchema().getAllTablesAndViews(null)) {
            for (Index index : table.getIndexes()) {
                // A numeric primary key shares the table's own map.
                if (index instanceof MVIndex<?, ?> stored && !(index instanceof MVDelegateIndex)) {
                    rollBackUncommitted(stored.getMVMap());
                }
            }
        }
    }

    @SuppressWarnings("unchecked") // H2 stores a committed row or index value as its own VersionedValue.
    private static <K, V> void rollBackUncommitted(MVMap<K, VersionedValue<V>> map) {
        List<Map.Entry<K, VersionedValue<V>>> uncommitted = map.entrySet().stream()
                .filter(entry -> !entry.getValue().isCommitted())
                .toList();
        for (Map.Entry<K, VersionedValue<V>> entry : uncommitted) {
            V committed = entry.getValue().getCommittedValue();
            if (committed == null) {
                map.remove(entry.getKey());
            } else {
                map.put(entry.getKey(), (VersionedValue<V>) committed);
            }
        }
    }
}
