package org.commonplace.core.backup;

import static java.util.stream.Collectors.joining;

import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Adds rows to one table, in batches of bounded size. */
final class BatchInserter implements AutoCloseable {
    private static final int MAX_BATCH_CHARACTERS = 1 << 20;

    private final TableDefinition table;
    private final Connection connection;
    private final PreparedStatement insert;
    private final boolean commitEachBatch;

    /** The columns that refer to rows of the same table, which may be inserted later. These columns are set last. */
    private final List<Integer> deferredColumns;

    private final List<Integer> key;
    private final List<List<JsonValue>> updates = new ArrayList<>();
    private long batchCharacters;

    /** Committing after each batch keeps the undo log short. Use it only where the rows need not be inserted atomically. */
    BatchInserter(Connection connection, TableDefinition table, boolean commitEachBatch) throws SQLException {
        this.table = table;
        this.connection = connection;
        this.commitEachBatch = commitEachBatch;
        List<String> names =
                table.columns().stream().map(TableDefinition.Column::name).toList();
        deferredColumns = table.selfReferences().map(names::indexOf).toList();
        key = table.primaryKey().stream().map(names::indexOf).toList();
        insert = connection.prepareStatement("insert into %s (%s) overriding system value values (%s)"
                .formatted(
                        table.quotedName(),
                        table.columnList(),
                        String.join(", ", Collections.nCopies(names.size(), "?"))));
    }

    void add(List<JsonValue> row) throws SQLException {
        if (row.size() != table.columns().size()) {
            throw new IllegalArgumentException("it has %d values for %d columns"
                    .formatted(row.size(), table.columns().size()));
        }
        for (int i = 0; i < row.size(); i++) {
            table.columns()
                    .get(i)
                    .type()
                    .write(insert, i + 1, deferredColumns.contains(i) ? JsonValue.NULL : row.get(i));
            batchCharacters += 50
                    + (row.get(i) instanceof JsonString text ? text.getString().length() : 0);
        }
        if (deferredColumns.stream().anyMatch(column -> !row.get(column).equals(JsonValue.NULL))) {
            updates.add(Stream.concat(deferredColumns.stream(), key.stream())
                    .map(row::get)
                    .toList());
        }
        insert.addBatch();
        if (batchCharacters > MAX_BATCH_CHARACTERS) {
            flush();
        }
    }

    void finish() throws SQLException {
        flush();
        if (updates.isEmpty()) {
            return;
        }
        List<Integer> columns =
                Stream.concat(deferredColumns.stream(), key.stream()).toList();
        try (PreparedStatement update = connection.prepareStatement("update %s set %s where %s"
                .formatted(
                        table.quotedName(),
                        columnsEqualParameters(deferredColumns, ", "),
                        columnsEqualParameters(key, " and ")))) {
            for (List<JsonValue> values : updates) {
                for (int i = 0; i < values.size(); i++) {
                    table.columns().get(columns.get(i)).type().write(update, i + 1, values.get(i));
                }
                update.executeUpdate();
            }
        }
        flush();
    }

    private String columnsEqualParameters(List<Integer> columns, String separator) {
        return columns.stream()
                .map(column ->
                        TableDefinition.quoted(table.columns().get(column).name()) + " = ?")
                .collect(joining(separator));
    }

    private void flush() throws SQLException {
        insert.executeBatch();
        batchCharacters = 0;
        if (commitEachBatch) {
            connection.commit();
        }
    }

    @Override
    public void close() throws SQLException {
        insert.close();
    }
}
