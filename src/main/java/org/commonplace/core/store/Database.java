package org.commonplace.core.store;

import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;

/** Opens, migrates and closes the site's database. */
@ApplicationScoped
@DataSourceDefinition(
        name = "java:app/jdbc/commonplace",
        className = "org.commonplace.core.store.SiteDataSource",
        minPoolSize = 2,
        maxPoolSize = 16,
        // WildFly refuses a data source without any property.
        properties = "loginTimeout=10")
public class Database {
    private static final Logger LOG = Logger.getLogger(Database.class.getName());

    @Inject
    Settings settings;

    private boolean open;

    /** Brings the tables of {@code core}, and then of each blueprint, up to date. Each has a history of its own. */
    public void open(List<String> blueprints) {
        DataSource source = new SiteDataSource(settings.database());
        try {
            source.getConnection().close();
        } catch (SQLException e) {
            throw new SetupException(explain(e), e);
        }
        open = true;
        Stream.concat(Stream.of("core"), blueprints.stream()).forEach(owner -> migrate(source, owner));
    }

    private String explain(SQLException failure) {
        if (failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return "Another server is using %s. Stop it, or set COMMONPLACE_DATA to another directory."
                    .formatted(settings.data());
        }
        return "The database at %s cannot be opened: %s".formatted(settings.database(), failure.getMessage());
    }

    private static void migrate(DataSource source, String owner) {
        Flyway flyway = Flyway.configure(Database.class.getClassLoader())
                .dataSource(source)
                .locations("classpath:migrations/" + owner)
                .table("migrations_" + owner)
                // The histories share a schema, so all but the first start in one that is not empty.
                .baselineOnMigrate(true)
                .baselineVersion("0")
                // By default Flyway lets an old release run on a newer schema.
                .ignoreMigrationPatterns(new String[0])
                .load();
        try {
            if (Database.class.getClassLoader().getResource("migrations/" + owner) != null) {
                flyway.migrate();
            }
        } catch (FlywayException e) {
            throw new SetupException(
                    "The tables of '%s' cannot be brought up to date: %s".formatted(owner, e.getMessage()), e);
        }
    }

    /** Lets the embedded database compact its file and give up its lock. */
    public void close() {
        if (open && settings.database().isH2()) {
            try (Connection connection = new SiteDataSource(settings.database()).getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("SHUTDOWN");
            } catch (SQLException e) {
                LOG.log(Level.WARNING, "The database did not close cleanly", e);
            }
        }
    }

    /** Whether a write failed because a unique value exists, as when two requests race for it. */
    public static boolean isDuplicate(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql && "23505".equals(sql.getSQLState()));
    }
}
