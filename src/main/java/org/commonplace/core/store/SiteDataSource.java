package org.commonplace.core.store;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.commonplace.core.Environment;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.DatabaseUrl;
import org.commonplace.core.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Connects to the database that the settings name. The server pools it, so no server needs a data source set up. */
public class SiteDataSource implements DataSource {
    private @Nullable DatabaseUrl database;
    private @Nullable PrintWriter logWriter;
    private int loginTimeout = 10;

    /** For the server. */
    public SiteDataSource() {}

    SiteDataSource(DatabaseUrl database) {
        this.database = database;
    }

    @Override
    public Connection getConnection() throws SQLException {
        DatabaseUrl url = database();
        Properties properties = new Properties();
        if (!url.user().isEmpty()) {
            properties.setProperty("user", url.user());
            properties.setProperty("password", url.password());
        }
        // Not through DriverManager, which could pick the server's own H2.
        if (url.isH2()) {
            return new org.h2.Driver().connect(url.jdbc(), properties);
        }
        properties.setProperty("loginTimeout", String.valueOf(loginTimeout));
        Connection connection = new org.postgresql.Driver().connect(url.jdbc(), properties);
        if (connection == null) {
            throw new SQLException("The driver does not understand " + url);
        }
        return connection;
    }

    /** The settings hold the credentials, whatever the server passes. */
    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    private synchronized DatabaseUrl database() {
        if (database == null) {
            Settings settings = Environment.settings();
            if (!settings.database().isInMemory()) {
                DataDirectory.prepare(settings.data());
            }
            database = settings.database();
        }
        return database;
    }

    @Override
    public int getLoginTimeout() {
        return loginTimeout;
    }

    @Override
    public void setLoginTimeout(int seconds) {
        loginTimeout = seconds > 0 ? seconds : loginTimeout;
    }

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
