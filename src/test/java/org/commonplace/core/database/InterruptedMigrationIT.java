package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.commonplace.core.settings.DatabaseUrl;
import org.commonplace.core.settings.SetupException;
import org.commonplace.testing.PostgresCluster;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

@Tag("slow")
class InterruptedMigrationIT {
    private final Migrations migrations = new Migrations(List.of("aging"));
    private final PGSimpleDataSource source = new PGSimpleDataSource();

    /** The deferred trigger stands for a kill just before the history's new row is committed. */
    @Test
    void postgresCommitsAMigrationOnlyTogetherWithItsRowInTheHistory() throws SQLException {
        try (PostgresCluster postgres = new PostgresCluster()) {
            DatabaseUrl url = SampleConfig.settings(Map.of("DATABASE_URL", postgres.newDatabase()))
                    .database();
            source.setURL(url.jdbc());
            source.setUser(url.user());
            source.setPassword(url.password());
            migrations.apply(source, "aging", "1");
            try (Connection connection = source.getConnection();
                    Statement sql = connection.createStatement()) {
                sql.execute("""
                        create function stop() returns trigger language plpgsql as $$ begin raise 'Interrupted'; end $$;
                        create constraint trigger stop after insert on migrations_aging initially deferred
                        for each row execute function stop()""");

                assertThatThrownBy(() -> migrations.applyAll(source)).isInstanceOf(SetupException.class);
                assertThat(hasLabel(connection)).isFalse();

                sql.execute("drop trigger stop on migrations_aging");
                migrations.applyAll(source);
                assertThat(hasLabel(connection)).isTrue();
            }
        }
    }

    private static boolean hasLabel(Connection connection) throws SQLException {
        return connection
                .getMetaData()
                .getColumns(null, null, "things", "label")
                .next();
    }
}
