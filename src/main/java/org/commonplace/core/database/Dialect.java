package org.commonplace.core.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.commonplace.core.settings.DatabaseUrl;
import org.commonplace.core.settings.Settings;

/** The SQL and the JDBC calls that differ between H2 and PostgreSQL. Table names are passed quoted. */
public interface Dialect {
    static Dialect of(DatabaseUrl url) {
        return url.isH2() ? new H2Dialect() : new PostgresDialect();
    }

    static Dialect of(Connection connection) throws SQLException {
        return connection.getMetaData().getDatabaseProductName().equals("H2") ? new H2Dialect() : new PostgresDialect();
    }

    /** Whether the database runs in this process and keeps its file in the data directory. The site then has only one node. */
    boolean isEmbedded();

    /**
     * Calls the driver directly, because {@code DriverManager} could pick the application server's own copy.
     *
     * @param timeout how long to wait for the answer to a statement, or zero for no limit
     */
    Connection connect(String url, Properties properties, Duration timeout) throws SQLException;

    /** Tells the operator what to fix when the first connection fails. */
    String explain(SQLException failure, Settings settings);

    /** Keeps the query planner from choosing an index for an HQL condition, so that it only filters what another index has found. */
    String withoutIndex(String condition);

    /** Whether a join or a subquery may look a key up for each of thousands of rows. If not, it is quicker to read whole ranges of an index. */
    boolean hasFastLookups();

    /** The statement that makes other starting nodes wait until the transaction ends. */
    Optional<String> startupLock();

    /** The statement that keeps other nodes from writing to the tables until the transaction ends. */
    Optional<String> tableLock(List<String> tables);

    /** Makes the connection's next transaction read all tables as they were at one moment. */
    void beginSnapshot(Connection connection) throws SQLException;

    /** A query for the next value of an identity column. Its parameters are the table's and the column's names, unquoted. */
    String nextIdQuery();

    /** The statement that sets the next value of an identity column. The column's name is unquoted. */
    String setNextId(String table, String column, long next);
}
