package org.commonplace.core.backup;

import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;

/** Adds rows to one table, in batches of bounded size. */
final class Inserts implements AutoCloseable {
    private static final int CHARACTERS_AT_ONCE = 1 << 20;

    private final Table table;
    private final PreparedStatement insert;
    private final boolean commits;
    private long waiting;

    /** A database whose rows need not arrive together can commit after each batch, which keeps its undo log short. */
    Inserts(Connection connection, Table table, boolean commits) throws SQLException {
        this.table = table;
        this.commits = commits;
        insert = connection.prepareStatement("insert into %s (%s) overriding system value values (%s)"
                .formatted(
                        table.sql(),
                        table.columnList(),
                        String.join(", ", Collections.nCopies(table.columns().size(), "?"))));
    }

    void add(List<JsonValue> row) throws SQLException {
        if (row.size() != table.columns().size()) {
            throw new IllegalArgumentException("it has %d values for %d columns"
                    .formatted(row.size(), table.columns().size()));
        }
        for (int i = 0; i < row.size(); i++) {
            table.columns().get(i).type().write(insert, i + 1, row.get(i));
            waiting += 50
                    + (row.get(i) instanceof JsonString text ? text.getString().length() : 0);
        }
        insert.addBatch();
        if (waiting > CHARACTERS_AT_ONCE) {
            flush();
        }
    }

    void flush() throws SQLException {
        insert.executeBatch();
        waiting = 0;
        if (commits) {
            insert.getConnection().commit();
        }
    }

    @Override
    public void close() throws SQLException {
        insert.close();
    }
}
