package org.commonplace.core.store;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.text.Texts;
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

    @Inject
    Settings settings;

    @Resource
    ManagedScheduledExecutorService scheduler;

    private Optional<EmbeddedUpkeep> upkeep;
    private @Nullable Future<?> schedule;

    @PostConstruct
    void prepare() {
        upkeep = Optional.of(new EmbeddedUpkeep(patient()))
                .filter(needed -> settings.database().isH2());
    }

    /** Brings the tables of {@code core}, and then of each blueprint, up to date. Each has a history of its own. */
    public void open(List<String> blueprints) {
        DataSource source = new SiteDataSource(patient());
        upkeep.ifPresent(task -> schedule = scheduler.scheduleWithFixedDelay(task, 1, 1, TimeUnit.SECONDS));
        Stream.concat(Stream.of("core"), blueprints.stream())
                .filter(owner -> Database.class.getClassLoader().getResource("migrations/" + owner) != null)
                .forEach(owner -> migrate(source, owner));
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
            flyway.migrate();
        } catch (FlywayException e) {
            throw new SetupException(
                    "The tables of '%s' cannot be brought up to date: %s"
                            .formatted(owner, Texts.oneLine(String.valueOf(e.getMessage()))),
                    e);
        }
    }

    /** A migration may take as long as it needs. */
    private Connector patient() {
        return new Connector(settings, Duration.ZERO);
    }

    /** Also after a failed start, when Hibernate has opened the file and a redeployment would find it locked. */
    public void close() {
        if (schedule != null) {
            schedule.cancel(false); // An interrupt would close H2's file under it.
        }
        upkeep.ifPresent(EmbeddedUpkeep::shutDown);
    }
}
