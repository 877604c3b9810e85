package org.commonplace.core.database;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Properties;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.DatabaseUrl;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.text.Texts;
import org.h2.api.ErrorCode;

/** Opens connections to the database that the settings name. */
final class DatabaseConnector {
    private static final String LOGIN_TIMEOUT_SECONDS = "10";

    private final Settings settings;
    private final Duration socketTimeout;

    /** The timeout is how long to wait for PostgreSQL to answer a statement. Zero means no limit. */
    DatabaseConnector(Settings settings, Duration socketTimeout) {
        this.settings = settings;
        this.socketTimeout = socketTimeout;
    }

    /** Opens the first connection. If that fails, the exception tells the operator what to fix. */
    Connection openOrExplain() {
        if (!settings.database().isInMemory()) {
            DataDirectory.prepare(settings.data());
        }
        try {
            return open();
        } catch (SQLException e) {
            throw new SetupException(explain(e), e);
        }
    }

    /** Calls the driver directly, because {@code DriverManager} could pick the application server's own copy of H2. */
    Connection open() throws SQLException {
        DatabaseUrl url = settings.database();
        Properties properties = new Properties();
        if (!url.user().isEmpty()) {
            properties.setProperty("user", url.user());
            properties.setProperty("password", url.password());
        }
        if (url.isH2()) {
            return new org.h2.Driver().connect(url.jdbc(), properties);
        }
        properties.setProperty("loginTimeout", LOGIN_TIMEOUT_SECONDS);
        properties.setProperty("reWriteBatchedInserts", "true");
        properties.setProperty("socketTimeout", String.valueOf(socketTimeout.toSeconds()));
        if (org.postgresql.Driver.parseURL(url.jdbc(), properties) == null) {
            // The driver's own message would contain the URL, including the password.
            throw new SQLException("The driver cannot read that address.");
        }
        Connection connection = requireNonNull(new org.postgresql.Driver().connect(url.jdbc(), properties));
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

    private String explain(SQLException failure) {
        if (failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return "Another server is using %s. Stop it, or set COMMONPLACE_DATA to another directory."
                    .formatted(settings.data());
        }
        return "The database at %s cannot be opened. Check %s. %s"
                .formatted(
                        settings.database(),
                        settings.database().isH2()
                                ? "COMMONPLACE_DATA, and that its disk has room"
                                : "that it is running, and COMMONPLACE_DATABASE_URL",
                        Texts.oneLine(String.valueOf(failure.getMessage())));
    }
}
