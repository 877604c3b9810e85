package org.commonplace.core.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.commonplace.core.settings.Settings;
import org.h2.api.ErrorCode;

/** The embedded database. */
final class H2Dialect implements Dialect {
    private static final int SNAPSHOT_ISOLATION = 6;

    @Override
    public boolean isEmbedded() {
        return true;
    }

    @Override
    public Connection connect(String url, Properties properties, Duration timeout) throws SQLException {
        return H2CrashRecovery.connect(url, properties);
    }

    @Override
    public String explain(SQLException failure, Settings settings) {
        return failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                ? "Another server is using %s. Stop it, or set COMMONPLACE_DATA to another directory."
                        .formatted(settings.data())
                : DatabaseConnector.cannotOpen(settings, "COMMONPLACE_DATA, and that its disk has room", failure);
    }

    /** H2 takes the first index that fits any condition, and may then sort a whole table to return ten rows. */
    @Override
    public String withoutIndex(String condition) {
        return "case when " + condition + " then 1 else 0 end = 1";
    }

    /** H2 has no hash join, and a lookup takes it about 25 times as long as reading an index's next row. */
    @Override
    public boolean hasFastLookups() {
        return false;
    }

    @Override
    public Optional<String> startupLock() {
        return Optional.empty();
    }

    @Override
    public Optional<String> tableLock(List<String> tables) {
        return Optional.empty();
    }

    @Override
    public void beginSnapshot(Connection connection) throws SQLException {
        // With repeatable read, H2 would take the snapshot of each table only when that table is first read.
        connection.setTransactionIsolation(SNAPSHOT_ISOLATION);
        try (Statement statement = connection.createStatement()) {
            statement.execute("set lazy_query_execution true");
        }
    }

    @Override
    public String nextIdQuery() {
        return "select identity_base from information_schema.columns where table_schema = current_schema and table_name = ? and column_name = ?";
    }

    @Override
    public String setNextId(String table, String column, long next) {
        return "alter table %s alter column \"%s\" restart with %d"
                .formatted(table, column.replace("\"", "\"\""), next);
    }
}
