package org.commonplace.core.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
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
import org.h2.engine.SessionLocal;
import org.h2.index.Index;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.db.MVDelegateIndex;
import org.h2.mvstore.db.MVIndex;
import org.h2.table.Table;
import org.h2.value.VersionedValue;

/**
 * Completes H2's recovery from a crash. H2 can write an uncommitted row to its file without the row's undo record. It then never rolls
 * that row back, and shows it to each later transaction that gets the same number.
 */
final class H2CrashRecovery {
    private static final int HEADER_BYTES = 4096;
    private static final Map<String, MVStore> RECOVERED = new HashMap<>();

    private H2CrashRecovery() {}

    /** The connection that opens a file recovers it. Other connections wait, so no row can belong to a running transaction. */
    static synchronized Connection connect(String url, Properties properties) throws SQLException {
        ConnectionInfo database = new ConnectionInfo(url, properties, null, null);
        MVStore known = RECOVERED.get(database.getName());
        // The header is read only while H2 does not have the file open, because closing a file releases this process's
        // lock on it.
        boolean isIntact = !database.isPersistent()
                || ((known == null || known.isClosed())
                        && wasClosedCleanly(Path.of(database.getName() + Constants.SUFFIX_MV_FILE)));
        H2Connection connection = new H2Connection(url, properties);
        MVStore store = H2Maintenance.storeOf(connection);
        if (!store.equals(known) && !isIntact) {
            rollBackUncommitted(connection);
        }
        RECOVERED.put(database.getName(), store);
        return connection;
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
        SessionLocal session = (SessionLocal) connection.getSession();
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
