package org.commonplace.core.database;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;

/** Opens, migrates and closes the site's database. */
@ApplicationScoped
@DataSourceDefinition(
        name = "java:app/jdbc/commonplace",
        className = "org.commonplace.core.database.SiteDataSource",
        description = "Commonplace",
        minPoolSize = 2,
        maxPoolSize = 16)
public class Database {

    @Inject
    Settings settings;

    @Resource
    ManagedScheduledExecutorService scheduler;

    private Optional<H2Maintenance> maintenance;
    private final List<Future<?>> schedules = new CopyOnWriteArrayList<>();
    private volatile Migrations migrations = new Migrations(List.of());

    @Produces
    static Dialect dialect(Settings settings) {
        return Dialect.of(settings.database());
    }

    @PostConstruct
    void prepare() {
        maintenance = Optional.of(new H2Maintenance(connectorWithoutTimeout()))
                .filter(needed -> dialect(settings).isEmbedded());
    }

    /** Migrates the tables of {@code core}, and then those of each blueprint. Each has its own migration history. */
    public void open(List<String> blueprints) {
        DataSource source = new SiteDataSource(connectorWithoutTimeout());
        maintenance.ifPresent(task -> {
            schedules.add(scheduler.scheduleWithFixedDelay(task, 1, 1, TimeUnit.SECONDS));
            schedules.add(scheduler.scheduleWithFixedDelay(task::analyse, 1, 10, TimeUnit.MINUTES));
        });
        migrations = Migrations.of(blueprints);
        if (maintenance.isPresent() && !settings.database().isInMemory()) {
            migrations.applyAll(source, () -> PreUpgradeBackup.save(source, settings.data(), Instant.now()));
            maintenance.get().run(); // The new tables must be on the disk before the marker goes.
            PreUpgradeBackup.finish(settings.data());
        } else {
            migrations.applyAll(source);
        }
        maintenance.ifPresent(H2Maintenance::tablesChanged);
    }

    /** Runs the setup under a lock, so that nodes that start together do it one at a time. */
    public void withStartupLock(Runnable setUp) {
        try (Connection connection = connectorWithoutTimeout().openOrExplain();
                Statement statement = connection.createStatement()) {
            Optional<String> lock = dialect(settings).startupLock();
            if (lock.isPresent()) {
                // Closing the connection ends the transaction, even if a pooler keeps the session open.
                connection.setAutoCommit(false);
                statement.execute(lock.get());
            }
            setUp.run();
        } catch (SQLException e) {
            throw new SetupException("The database went away during the start: " + e.getMessage(), e);
        }
    }

    public Migrations migrations() {
        return migrations;
    }

    /** Opens a connection outside the pool and its transactions, for work on whole tables. The caller closes it. */
    public Connection connect() throws SQLException {
        return connectorWithoutTimeout().open();
    }

    /** A migration or a backup may take as long as it needs. */
    private DatabaseConnector connectorWithoutTimeout() {
        return new DatabaseConnector(settings, Duration.ZERO);
    }

    /** Must also be called after a failed start, because Hibernate has opened H2's file and a redeployment would find it locked. */
    public void close() {
        schedules.forEach(schedule -> schedule.cancel(false)); // An interrupt would close H2's file channel.
        maintenance.ifPresent(H2Maintenance::shutDown);
    }
}
