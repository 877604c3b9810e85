package org.commonplace.core.store;

import java.lang.reflect.Field;
import java.sql.Connection;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.db.MVIndex;
import org.h2.table.Table;

/**
 * H2 sizes its cache by each table's average row. A few hundred huge posts among many short ones then pass for small, and fill the
 * heap as a backup reads them. It has no setting for that, so this takes the average away. H2's version is pinned.
 */
public final class ExactRowSizes {
    private ExactRowSizes() {}

    /** For the tables that exist, until the database is closed. It does nothing to PostgreSQL. */
    public static void useIn(Connection connection) {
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
