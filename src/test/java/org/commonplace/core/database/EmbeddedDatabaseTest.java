package org.commonplace.core.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.testing.SampleConfig;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path data;

    @Test
    void upkeepBoundsAFileThatWouldOtherwiseGrowWithEveryCommit() throws Exception {
        assertThat(sizeAfterCommits("kept", true)).isLessThan(sizeAfterCommits("left", false) / 2);
    }

    @Test
    void aConnectionRecoversFromH2ClosingItselfButNeverCommitsWhatWasLost() throws SQLException {
        DatabaseConnector connector = connector("closing");
        try (Connection connection = ReconnectingConnection.open(connector)) {
            connection
                    .createStatement()
                    .execute("create table notes (text varchar); insert into notes values ('kept')");
            connection.setAutoCommit(false);
            connection.createStatement().execute("insert into notes values ('lost')");

            ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                    .getDatabase()
                    .shutdownImmediately();

            assertThatThrownBy(connection::commit).matches(SqlFailures::isOutage);
            connection.rollback();
            ResultSet notes = connection.createStatement().executeQuery("select listagg(text) from notes");
            notes.next();
            assertThat(notes.getString(1)).isEqualTo("kept");
        } finally {
            new H2Maintenance(connector).shutDown();
        }
    }

    @Test
    void usingAConnectionFromBeforeAFailedWriteDoesNotLockOutNewConnections() throws Exception {
        DatabaseConnector connector = connector("reopened");
        try (Connection stale = connector.open()) {
            H2Maintenance.storeOf(stale).closeImmediately();
            assertThatThrownBy(() -> stale.createStatement().execute("values 1"))
                    .matches(SqlFailures::isOutage);
            try (Connection reopened = connector.open()) {
                assertThatThrownBy(() -> stale.createStatement().execute("values 1"))
                        .matches(SqlFailures::isOutage);

                try (Connection later = connector.open()) {
                    assertThat(H2Maintenance.storeOf(later)).isSameAs(H2Maintenance.storeOf(reopened));
                }
            }
        } finally {
            new H2Maintenance(connector).shutDown();
        }
    }

    /** A copy of the file that is taken between two commits is the same as what a killed process would leave. */
    @Test
    void everyCommitSurvivesACrashWhileSpaceIsBeingReused() throws Exception {
        DatabaseConnector connector = connector("live");
        H2Maintenance upkeep = new H2Maintenance(connector);
        upkeep.run();
        Random random = new Random(1);
        try (Connection connection = connector.open();
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "set retention_time 0; set db_close_delay 0; create table notes (id int primary key, text varchar)");
            for (int i = 1; i <= 150; i++) {
                statement.execute("insert into notes values (%d, repeat('x', %d))".formatted(i, random.nextInt(3000)));
                Files.copy(
                        data.resolve("live/commonplace.mv.db"),
                        data.resolve("crashed.mv.db"),
                        StandardCopyOption.REPLACE_EXISTING);
                try (Connection recovered = DriverManager.getConnection(
                        "jdbc:h2:" + data.resolve("crashed") + ";MAX_COMPACT_TIME=0", "sa", "")) {
                    ResultSet count = recovered.createStatement().executeQuery("select count(*) from notes");
                    count.next();
                    assertThat(count.getInt(1)).isEqualTo(i);
                }
                if (i % 10 == 0) {
                    upkeep.run();
                }
            }
        } finally {
            upkeep.shutDown();
        }
    }

    /** The retention time is zero, so that the test need not wait before space can be reused. */
    private long sizeAfterCommits(String name, boolean keptUp) throws Exception {
        DatabaseConnector connector = connector(name);
        H2Maintenance upkeep = new H2Maintenance(connector);
        upkeep.run();
        try (Connection connection = connector.open();
                Statement statement = connection.createStatement()) {
            statement.execute("set retention_time 0; create table notes (id uuid primary key, text varchar)");
            for (int i = 1; i <= 3000; i++) {
                statement.execute("insert into notes values ('%s', repeat('word ', 100))"
                        .formatted(UUID.nameUUIDFromBytes(("" + i).getBytes(UTF_8))));
                if (keptUp && i % 50 == 0) {
                    upkeep.run();
                }
            }
            return Files.size(data.resolve(name).resolve("commonplace.mv.db"));
        } finally {
            upkeep.shutDown();
        }
    }

    private DatabaseConnector connector(String name) {
        return new DatabaseConnector(
                SampleConfig.settings(Map.of("DATA", data.resolve(name).toString())), Duration.ZERO);
    }

    @Test
    void hugeRowsAmongSmallOnesCountAsHugeInTheCache(@TempDir Path folder) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:" + folder.resolve("rows"));
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "create table texts (id int primary key, text varchar); insert into texts select x, 'small' from system_range(1, 5000)");
            H2RowSizeWorkaround.applyTo(connection);
            MVStore store = H2Maintenance.storeOf(connection);
            store.setAutoCommitDelay(0);
            store.commit();
            connection.setAutoCommit(false);

            statement.execute("insert into texts values (5001, repeat('a', 500000))");

            assertThat(store.getUnsavedMemory()).isGreaterThan(500_000);
        }
    }
}
