package org.commonplace.core.store;

import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.text.Texts;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The Flyway histories of {@code core} and of each blueprint that has tables. */
public record Migrations(List<String> owners) {
    /** Each history is a table with this before its owner's name. */
    public static final String HISTORY = "migrations_";

    public static Migrations of(List<String> blueprints) {
        return new Migrations(Stream.concat(Stream.of("core"), blueprints.stream())
                .filter(owner -> Migrations.class.getClassLoader().getResource("migrations/" + owner) != null)
                .toList());
    }

    public void applyAll(DataSource source) {
        owners.forEach(owner -> apply(source, owner, "latest"));
    }

    /** Brings one owner's tables as far as this version. */
    public void apply(DataSource source, String owner, String version) {
        try {
            configure(source, owner).target(version).load().migrate();
        } catch (FlywayException e) {
            throw new SetupException(
                    "The tables of '%s' cannot be brought up to date: %s"
                            .formatted(owner, Texts.oneLine(String.valueOf(e.getMessage()))),
                    e);
        }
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
                .table(HISTORY + owner)
                // The histories share a schema, so all but the first start in one that is not empty.
                .baselineOnMigrate(true)
                .baselineVersion("0")
                // By default Flyway lets an old release run on a newer schema.
                .ignoreMigrationPatterns(new String[0]);
    }
}
