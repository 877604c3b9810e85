package org.commonplace.core.store;

import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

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

    @Resource
    ManagedScheduledExecutorService scheduler;

    private @Nullable EmbeddedUpkeep upkeep;
    private @Nullable Future<?> schedule;

    /** Brings the tables of {@code core}, and then of each blueprint, up to date. Each has a history of its own. */
    public void open(List<String> blueprints) {
        Connector connector = new Connector(settings);
        if (settings.database().isH2()) {
            keepUp(connector);
        }
        DataSource source = new SiteDataSource(connector);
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

    private void keepUp(Connector connector) {
        try {
            upkeep = new EmbeddedUpkeep(connector.openOrExplain());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        schedule = scheduler.scheduleWithFixedDelay(upkeep, 1, 1, TimeUnit.SECONDS);
    }

    public void close() {
        if (schedule != null && upkeep != null) {
            schedule.cancel(false); // An interrupt would close H2's file under it.
            try {
                upkeep.close();
            } catch (SQLException e) {
                LOG.log(Level.WARNING, "The database did not close cleanly", e);
            }
        }
    }
}
