package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.commonplace.testing.Await;
import org.commonplace.testing.PgBouncer;
import org.commonplace.testing.PostgresCluster;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;

/** Tests the site's connections through a real PgBouncer, without an application server. */
@EnabledIfSystemProperty(named = "test.database", matches = "postgresql")
@EnabledIfSystemProperty(named = "test.server", matches = "payara6")
@Tag("postgresql")
class PgBouncerIT {
    private static final String LOCKS = """
            select count(*) from pg_locks l join pg_database d on d.oid = l.database
            where l.locktype = 'advisory' and d.datname = current_database()""";

    @TempDir
    Path directory;

    @AutoClose
    PgBouncer pooler;

    private Database direct;
    private Database pooled;

    @BeforeEach
    void start() throws IOException {
        String url = PostgresCluster.shared().newDatabase();
        pooler = new PgBouncer(directory, url);
        direct = database(url);
        pooled = database(pooler.url("transaction"));
    }

    @Test
    void theStartupLockEndsWithTheStart() {
        pooled.withStartupLock(() -> assertThat(query(direct, LOCKS)).isEqualTo("1"));

        Await.until("the lock is released", () -> query(direct, LOCKS).equals("0"));
    }

    @Test
    void onlyAConnectionWithItsOwnSessionCountsAsListening() throws SQLException {
        assertThat(receives(direct, Duration.ofSeconds(30))).isTrue();
        assertThat(receives(database(pooler.url("session")), Duration.ofSeconds(30)))
                .isTrue();
        assertThat(receives(pooled, Duration.ofMillis(500))).isFalse();
    }

    @Test
    void clientsThatShareASessionCanRepeatAStatement() throws SQLException {
        try (Connection one = pooled.connect();
                Connection other = pooled.connect()) {
            for (int i = 0; i < 10; i++) {
                assertThat(query(one, "select 'one'")).isEqualTo("one");
                assertThat(query(other, "select 'other'")).isEqualTo("other");
            }
        }
    }

    @Test
    void aDirectConnectionKeepsItsPreparedStatements() throws SQLException {
        try (Connection connection = direct.connect()) {
            assertThat(connection.unwrap(PGConnection.class).getPrepareThreshold())
                    .isPositive();
        }
    }

    @Test
    void theIsolationOfABackupAppliesToItAlone() throws SQLException {
        try (Connection backup = pooled.connect();
                Connection other = pooled.connect()) {
            Dialect.of(backup).beginSnapshot(backup);
            backup.setAutoCommit(false);
            other.setAutoCommit(false);

            assertThat(query(other, "show transaction_isolation")).isEqualTo("read committed");
            assertThat(query(backup, "show transaction_isolation")).isEqualTo("repeatable read");
        }
    }

    private Database database(String url) {
        Database database = new Database();
        database.settings = SampleConfig.settings(
                Map.of("DATABASE_URL", url, "DATA", directory.resolve("data").toString()));
        return database;
    }

    private static boolean receives(Database database, Duration timeout) throws SQLException {
        try (Connection listener = database.connect()) {
            return ListenProbe.receives(listener, database, timeout);
        }
    }

    private static String query(Database database, String sql) {
        try (Connection connection = database.connect()) {
            return query(connection, sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String query(Connection connection, String sql) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet result = statement.executeQuery()) {
            assertThat(result.next()).isTrue();
            return result.getString(1);
        }
    }
}
