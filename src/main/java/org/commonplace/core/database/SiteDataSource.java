package org.commonplace.core.database;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.startup.SettingsProducer;
import org.commonplace.core.startup.StartupFailureReporter;
import org.jspecify.annotations.Nullable;

/** Connects to the database that the settings name. The server pools it, so no server needs a data source set up. */
public class SiteDataSource implements DataSource {
    private @Nullable DatabaseConnector connector;
    private @Nullable PrintWriter logWriter;

    /** The application server uses this constructor. */
    public SiteDataSource() {}

    SiteDataSource(DatabaseConnector connector) {
        this.connector = connector;
    }

    @Override
    public Connection getConnection() throws SQLException {
        return ReconnectingConnection.open(connector());
    }

    /** Ignores the arguments, because the credentials come from the settings. */
    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    /** Hibernate connects before any of our startup code runs, so a configuration error is first detected here. */
    private synchronized DatabaseConnector connector() throws SQLException {
        if (connector == null) {
            try {
                DatabaseConnector checked = new DatabaseConnector(SettingsProducer.settings(), Duration.ofMinutes(1));
                checked.openOrExplain().close();
                connector = checked;
            } catch (SetupException e) {
                StartupFailureReporter.report(e);
                throw new SQLException(e.getMessage(), e);
            }
        }
        return connector;
    }

    /** WildFly refuses a data source on which it can set no property. */
    public void setDescription(String unused) {}

    @Override
    public int getLoginTimeout() {
        return 0;
    }

    @Override
    public void setLoginTimeout(int unused) {}

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return logWriter;
    }

    @Override
    public void setLogWriter(@Nullable PrintWriter writer) {
        logWriter = writer;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        if (!isWrapperFor(type)) {
            throw new SQLException("Not a wrapper for " + type);
        }
        return type.cast(this);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
