package org.commonplace.core.database;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.commonplace.core.settings.Settings;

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
        if (org.postgresql.Driver.parseURL(url, properties) == null) {
            // The driver's own message would contain the URL, including the password.
            throw new SQLException("The driver cannot read that address.");
        }
        Connection connection = requireNonNull(new org.postgresql.Driver().connect(url, properties));
        try (Statement statement = connection.createStatement()) {
            // On a large site PostgreSQL overestimates our queries, and spends a hundred times their cost on JIT
            // compilation or parallel workers.
            statement.execute("set jit = off; set max_parallel_workers_per_gather = 0");
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
        return connection;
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
    public Optional<String> startupLock() {
        return Optional.of("select pg_advisory_lock(hashtext('commonplace start'))");
    }

    @Override
    public Optional<String> tableLock(List<String> tables) {
        return Optional.of("lock table " + String.join(", ", tables) + " in exclusive mode");
    }

    @Override
    public void beginSnapshot(Connection connection) throws SQLException {
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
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
