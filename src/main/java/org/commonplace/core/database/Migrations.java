package org.commonplace.core.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.text.Texts;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The Flyway histories of {@code core} and of each blueprint that has tables. */
public record Migrations(List<String> owners) {
    /** The name of each history table is this prefix followed by its owner's name. */
    public static final String HISTORY_TABLE_PREFIX = "migrations_";

    public static Migrations of(List<String> blueprints) {
        return new Migrations(Stream.concat(Stream.of("core"), blueprints.stream())
                .filter(owner -> Migrations.class.getClassLoader().getResource("migrations/" + owner) != null)
                .toList());
    }

    public void applyAll(DataSource source) {
        applyAll(source, () -> {});
    }

    /** Changes nothing unless every history is compatible with this release. {@code beforeUpgrade} runs before any existing table changes. */
    void applyAll(DataSource source, Runnable beforeUpgrade) {
        List<String> outdated = new ArrayList<>();
        boolean isNew = true;
        for (String owner : owners) {
            List<MigrationInfo> history = withSetupError(
                    owner, () -> List.of(configure(source, owner).load().info().all()));
            history.forEach(migration -> check(owner, migration));
            isNew &=
                    history.stream().noneMatch(migration -> migration.getState().isApplied());
            if (history.stream().anyMatch(migration -> !migration.getState().isApplied())) {
                outdated.add(owner);
            }
        }
        if (!isNew && !outdated.isEmpty()) {
            beforeUpgrade.run();
        }
        outdated.forEach(owner -> apply(source, owner, "latest"));
    }

    private static void check(String owner, MigrationInfo migration) {
        MigrationState state = migration.getState();
        String which = "migration %s of '%s'".formatted(migration.getVersion(), owner);
        if (state.isFailed()) {
            throw new SetupException(
                    "An earlier upgrade stopped half way, in the %s. Put back the database's newest copy from %s in the data directory, or, if the site has never run, delete the database."
                            .formatted(which, PreUpgradeBackup.FOLDER));
        }
        if (!state.isResolved()) {
            throw new SetupException(
                    "The database is from a newer release: this one lacks the %s. Run that release, or go back to the database from before the upgrade."
                            .formatted(which));
        }
        if (!migration.isChecksumMatching()) {
            throw new SetupException(
                    "The database was made with another text of the %s. Run the build that made it.".formatted(which));
        }
    }

    /**
     * Migrates one owner's tables up to this version. On PostgreSQL, Flyway would commit a migration on one connection and its row in the
     * history on another. After a kill between the two, the migration would run again and fail, so Flyway gets only one connection.
     */
    public void apply(DataSource source, String owner, String version) {
        try (Connection connection = source.getConnection()) {
            DataSource single = SingleConnectionDataSource.of(source, connection);
            withSetupError(
                    owner, () -> configure(single, owner).target(version).load().migrate());
        } catch (SQLException e) {
            throw setupError(owner, e);
        }
    }

    private static <T> T withSetupError(String owner, Supplier<T> step) {
        try {
            return step.get();
        } catch (FlywayException e) {
            throw setupError(owner, e);
        }
    }

    private static SetupException setupError(String owner, Exception cause) {
        return new SetupException(
                "The tables of '%s' cannot be brought up to date: %s"
                        .formatted(owner, Texts.oneLine(String.valueOf(cause.getMessage()))),
                cause);
    }

    /** Whether this release has that migration. */
    public boolean has(DataSource source, String owner, String version) {
        return Stream.of(configure(source, owner).load().info().all())
                .anyMatch(migration -> String.valueOf(migration.getVersion()).equals(version));
    }

    private static FluentConfiguration configure(DataSource source, String owner) {
        return Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(source)
                .locations("classpath:migrations/" + owner)
                .table(HISTORY_TABLE_PREFIX + owner)
                // The histories share a schema, so all but the first start in one that is not empty.
                .baselineOnMigrate(true)
                .baselineVersion("0")
                // By default Flyway lets an old release run on a newer schema.
                .ignoreMigrationPatterns(new String[0]);
    }
}
