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

/** Opens, migrates and closes the site's database. */
@ApplicationScoped
@DataSourceDefinition(
        name = "java:app/jdbc/commonplace",
        className = "org.commonplace.core.store.SiteDataSource",
        description = "Commonplace",
        minPoolSize = 2,
        maxPoolSize = 16)
public class Database {
    private static final Logger LOG = Logger.getLogger(Database.class.getName());

    @Inject
    Settings settings;

    private boolean open;

    /** Brings the tables of {@code core}, and then of each blueprint, up to date. Each has a history of its own. */
    public void open(List<String> blueprints) {
        DataSource source = new SiteDataSource(new Connector(settings));
        open = true;
        Stream.concat(Stream.of("core"), blueprints.stream()).forEach(owner -> migrate(source, owner));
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
            try (Connection connection = new Connector(settings).open();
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
