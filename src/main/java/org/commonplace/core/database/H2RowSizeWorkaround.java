package org.commonplace.core.database;

import java.lang.reflect.Field;
import java.sql.Connection;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.db.MVIndex;
import org.h2.table.Table;

/**
 * Makes H2 size its cache by actual row sizes. With its per-table average, a few hundred huge posts among many short ones count as small and
 * fill the heap during a backup. H2 has no setting for this, so the average is removed by reflection. H2's version is pinned.
 */
public final class H2RowSizeWorkaround {
    private H2RowSizeWorkaround() {}

    /** Affects the tables that exist now, until the database is closed. It does nothing on PostgreSQL. */
    public static void applyTo(Connection connection) {
        if (connection instanceof JdbcConnection h2 && h2.getSession() instanceof SessionLocal session) {
            try {
                Field average = MVMap.class.getDeclaredField("avgValSize");
                average.setAccessible(true);
                for (Table table : session.getDatabase().getMainSchema().getAllTablesAndViews(null)) {
                    if (table.getScanIndex(session) instanceof MVIndex<?, ?> rows) {
                        average.set(rows.getMVMap(), null);
                    }
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
