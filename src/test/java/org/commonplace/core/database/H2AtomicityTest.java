package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.commonplace.testing.Await;
import org.commonplace.testing.SampleConfig;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the two ways in which H2 by itself can keep part of a transaction after a crash. */
class H2AtomicityTest {
    private static final String BY_KEY = "select listagg(text, ' ') within group (order by id) from notes";
    private static final String BY_INDEX =
            "select listagg(text, ' ') within group (order by text) from notes use index (by_text) where text > ''";

    private DatabaseConnector connector;
    private Connection writer;

    @BeforeEach
    void changeRowsWithoutCommitting(@TempDir Path data) throws SQLException {
        connector = new DatabaseConnector(SampleConfig.settings(Map.of("DATA", data.toString())), Duration.ZERO);
        writer = connector.open();
        writer.createStatement().execute("""
            create table notes (id int primary key, text varchar); create index by_text on notes (text);
            insert into notes values (1, 'a'), (2, 'b')""");
        writer.setAutoCommit(false);
        writer.createStatement()
                .execute(
                        "update notes set text = 'c' where id = 1; delete from notes where id = 2; insert into notes values (3, 'd')");
    }

    @AfterEach
    void shutDown() {
        new H2Maintenance(connector).shutDown();
    }

    @Test
    void uncommittedRowsThatReachedTheFileWithoutTheirUndoLogAreRolledBack() throws SQLException {
        MVStore store = H2Maintenance.storeOf(writer);
        store.getMapNames().stream()
                .filter(name -> name.startsWith("undoLog"))
                .forEach(name -> store.openMap(name).clear());
        store.commit();
        writer.createStatement().execute("shutdown immediately");

        try (Connection recovered = connector.open()) {
            assertThat(query(recovered, BY_KEY)).isEqualTo("a b");
            assertThat(query(recovered, BY_INDEX)).isEqualTo("a b");
            assertThat(query(recovered, "select count(*) from notes")).isEqualTo("2");
        }
    }

    @Test
    void anotherConnectionLeavesARunningTransactionAlone() throws SQLException {
        try (Connection reader = connector.open()) {
            writer.commit();

            assertThat(query(reader, BY_KEY)).isEqualTo("c d");
        }
    }

    @Test
    void aCommitDoesNotBeginWhileTheFileIsBeingWritten() throws Exception {
        FutureTask<Object> commit = new FutureTask<>(() -> {
            writer.commit();
            return null;
        });
        Thread committer = new Thread(commit);
        try (Connection reader = connector.open()) {
            FutureTask<String> meanwhile = new FutureTask<>(() -> query(reader, BY_KEY));

            H2Maintenance.storeOf(reader).executeFilestoreOperation(() -> {
                committer.start();
                Await.until("the commit waits", () -> committer.getState() == Thread.State.WAITING);
                meanwhile.run();
            });
            commit.get();

            assertThat(meanwhile.get()).isEqualTo("a b");
            assertThat(query(reader, BY_KEY)).isEqualTo("c d");
        }
    }

    private static String query(Connection connection, String sql) throws SQLException {
        try (ResultSet result = connection.createStatement().executeQuery(sql)) {
            result.next();
            return result.getString(1);
        }
    }
}
