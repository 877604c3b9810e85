package org.commonplace.core.database;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.commonplace.core.settings.Settings;
import org.postgresql.PGConnection;
import org.postgresql.PGProperty;

/** The database server, which several nodes can share. */
final class PostgresDialect implements Dialect {
    private static final String LOGIN_TIMEOUT_SECONDS = "10";

    @Override
    public boolean isEmbedded() {
        return false;
    }

    @Override
    public Connection connect(String url, Properties properties, Duration timeout) throws SQLException {
        properties.setProperty("loginTimeout", LOGIN_TIMEOUT_SECONDS);
        properties.setProperty("reWriteBatchedInserts", "true");
        properties.setProperty("socketTimeout", String.valueOf(timeout.toSeconds()));
        Properties parsed = org.postgresql.Driver.parseURL(url, properties);
        if (parsed == null) {
            // The driver's own message would contain the URL, including the password.
            throw new SQLException("The driver cannot read that address.");
        }
        Connection connection =
                requireNonNull(new org.postgresql.Driver().connect(withSystemRoots(url, parsed), properties));
        try (Statement statement = connection.createStatement()) {
            // On a large site PostgreSQL overestimates our queries, and spends a hundred times their cost on JIT
            // compilation or parallel workers.
            statement.execute("set jit = off; set max_parallel_workers_per_gather = 0");
            PGConnection driver = connection.unwrap(PGConnection.class);
            if (!PGProperty.PREPARE_THRESHOLD.isPresent(parsed) && isPooled(driver, statement)) {
                // A named prepared statement belongs to one session, and a pooler may use another for each transaction.
                driver.setPrepareThreshold(0);
            }
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
        return connection;
    }

    /**
     * The driver takes libpq's {@code sslrootcert=system} for a file name. As in libpq, the host name is then always checked, because anyone
     * can get a certificate from a public authority.
     */
    static String withSystemRoots(String url, Properties parsed) {
        return "system".equals(PGProperty.SSL_ROOT_CERT.getOrNull(parsed))
                ? url + "&sslmode=verify-full&sslfactory=" + PostgresSocketFactory.class.getName()
                : url;
    }

    /** A pooler gives its client an invented process id. */
    private static boolean isPooled(PGConnection connection, Statement statement) throws SQLException {
        try (ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
            return process.next() && process.getInt(1) != connection.getBackendPID();
        }
    }

    @Override
    public String explain(SQLException failure, Settings settings) {
        return DatabaseConnector.cannotOpen(settings, "that it is running, and COMMONPLACE_DATABASE_URL", failure);
    }

    @Override
    public String withoutIndex(String condition) {
        return condition;
    }

    @Override
    public boolean hasFastLookups() {
        return true;
    }

    @Override
    public Optional<String> startupLock() {
        // The transaction is idle while other connections migrate, and some providers limit how long that may last.
        return Optional.of("set local idle_in_transaction_session_timeout = 0;"
                + " select pg_advisory_xact_lock(hashtext('commonplace start'))");
    }

    @Override
    public Optional<String> tableLock(List<String> tables) {
        return Optional.of("lock table " + String.join(", ", tables) + " in exclusive mode");
    }

    @Override
    public void beginSnapshot(Connection connection) throws SQLException {
        // JDBC's own method changes the session, which a pooler may give to another client before the transaction
        // begins.
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("set transaction isolation level repeatable read");
        }
    }

    @Override
    public String nextIdQuery() {
        return "select coalesce(pg_sequence_last_value(pg_get_serial_sequence(quote_ident(?), ?)::regclass), 0) + 1";
    }

    @Override
    public String setNextId(String table, String column, long next) {
        return "select setval(pg_get_serial_sequence('%s', '%s'), %d, %b)"
                .formatted(table, column, Math.max(1, next - 1), next > 1);
    }
}
