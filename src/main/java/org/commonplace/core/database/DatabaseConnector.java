package org.commonplace.core.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.DatabaseUrl;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.text.Texts;

/** Opens connections to the database that the settings name. */
final class DatabaseConnector {
    private static boolean hasOpened;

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
            beforeFirstConnection(settings);
        }
        try {
            return open();
        } catch (SQLException e) {
            throw new SetupException(Dialect.of(settings.database()).explain(e, settings), e);
        }
    }

    /** A pool may connect while this server's own upgrade is running, which must not be taken for an interrupted one. */
    private static synchronized void beforeFirstConnection(Settings settings) {
        if (!hasOpened && Dialect.of(settings.database()).isEmbedded()) {
            PreUpgradeBackup.rollBackIfInterrupted(settings.data());
        }
        hasOpened = true;
    }

    Connection open() throws SQLException {
        DatabaseUrl url = settings.database();
        Properties properties = new Properties();
        if (!url.user().isEmpty()) {
            properties.setProperty("user", url.user());
            properties.setProperty("password", url.password());
        }
        return Dialect.of(url).connect(url.jdbc(), properties, socketTimeout);
    }

    static String cannotOpen(Settings settings, String whatToCheck, SQLException failure) {
        return "The database at %s cannot be opened. Check %s. %s"
                .formatted(settings.database(), whatToCheck, Texts.oneLine(String.valueOf(failure.getMessage())));
    }
}
