package org.commonplace.core.backup;

import static java.util.stream.Collectors.joining;

import jakarta.json.JsonValue;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads a database as it was at one moment, a few rows at a time, while other connections continue to write. */
final class DatabaseSnapshot implements AutoCloseable {
    private static final long MAX_FETCH_BYTES = 8 << 20;

    private final Connection connection;
    private final DatabaseSchema schema;
    private final boolean embedded;

    interface RowConsumer {
        void accept(List<JsonValue> row) throws IOException, SQLException;
    }

    /** Takes ownership of the connection. The snapshot starts at the first query. */
    DatabaseSnapshot(Connection connection) throws SQLException {
        this.connection = connection;
        schema = new DatabaseSchema(connection);
        embedded = schema.dialect().isEmbedded();
        schema.dialect().beginSnapshot(connection);
        connection.setAutoCommit(false);
    }

    DatabaseSchema schema() {
        return schema;
    }

    /** Passes each row to the consumer in primary key order, and returns the number of rows. */
    long forEachRow(TableDefinition table, RowConsumer consumer) throws IOException, SQLException {
        String order = table.primaryKey().stream().map(TableDefinition::quoted).collect(joining(", "));
        long count = 0;
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(embedded ? 0 : fetchSize(table));
            try (ResultSet result = statement.executeQuery("select %s from %s t where true%s%s"
                    .formatted(
                            table.columnList(),
                            table.quotedName(),
                            embedded ? noOrphans(table) : "",
                            order.isEmpty() ? "" : " order by " + order))) {
                for (; result.next(); count++) {
                    List<JsonValue> row = new ArrayList<>();
                    for (TableDefinition.Column column : table.columns()) {
                        row.add(column.type().read(result, row.size() + 1));
                    }
                    consumer.accept(row);
                }
            }
        }
        return count;
    }

    /** Excludes orphan rows. H2's foreign keys take no lock, so a row inserted while its parent is being deleted can survive the cascade. */
    private static String noOrphans(TableDefinition table) {
        StringBuilder sql = new StringBuilder();
        for (TableDefinition.ForeignKey key : table.foreignKeys()) {
            if (key.cascades() && key.columns().size() == 1) {
                sql.append(" and (t.%1$s is null or exists (select 1 from %2$s p where p.%3$s = t.%1$s))"
                        .formatted(
                                TableDefinition.quoted(key.columns().get(0)),
                                TableDefinition.quoted(key.parent()),
                                TableDefinition.quoted(key.parentColumns().get(0))));
            }
        }
        return sql.toString();
    }

    private int fetchSize(TableDefinition table) throws SQLException {
        String size = table.columns().stream()
                .filter(column -> column.type() == ColumnType.TEXT || column.type() == ColumnType.BYTES)
                .map(column -> " + coalesce(octet_length(" + TableDefinition.quoted(column.name()) + "), 0)")
                .collect(joining("", "1000", ""));
        long widest = schema.queryLong("select coalesce(max(%s), 1000) from %s".formatted(size, table.quotedName()));
        return (int) Math.max(1, MAX_FETCH_BYTES / widest);
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            connection.rollback();
        }
    }
}
