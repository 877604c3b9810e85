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

/** A database as it was at one moment, read a few rows at a time while others go on writing. */
final class Snapshot implements AutoCloseable {
    private static final int H2_SNAPSHOT = 6;
    private static final long BYTES_AT_ONCE = 8 << 20;

    private final Connection connection;
    private final Schema schema;
    private final boolean embedded;

    interface RowUse {
        void accept(List<JsonValue> row) throws IOException, SQLException;
    }

    /** Takes the connection over. The moment is that of the first query. */
    Snapshot(Connection connection) throws SQLException {
        this.connection = connection;
        schema = new Schema(connection);
        embedded = schema.isH2();
        // H2's repeatable read would fix each table only when it is first read.
        connection.setTransactionIsolation(embedded ? H2_SNAPSHOT : Connection.TRANSACTION_REPEATABLE_READ);
        if (embedded) {
            schema.execute("set lazy_query_execution true");
        }
        connection.setAutoCommit(false);
    }

    Schema schema() {
        return schema;
    }

    /** In the order of their keys. Returns how many there were. */
    long each(Table table, RowUse use) throws IOException, SQLException {
        String order = table.key().stream().map(Table::quoted).collect(joining(", "));
        long count = 0;
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(embedded ? 0 : rowsAtOnce(table));
            try (ResultSet result = statement.executeQuery("select %s from %s t where true%s%s"
                    .formatted(
                            table.columnList(),
                            table.sql(),
                            embedded ? noOrphans(table) : "",
                            order.isEmpty() ? "" : " order by " + order))) {
                for (; result.next(); count++) {
                    List<JsonValue> row = new ArrayList<>();
                    for (Table.Column column : table.columns()) {
                        row.add(column.type().read(result, row.size() + 1));
                    }
                    use.accept(row);
                }
            }
        }
        return count;
    }

    /** H2's foreign keys take no lock, so a row that raced the deletion of its parent can outlive the cascade, unseen. */
    private static String noOrphans(Table table) {
        StringBuilder sql = new StringBuilder();
        for (Table.Reference key : table.references()) {
            if (key.cascades() && key.columns().size() == 1) {
                sql.append(" and (t.%1$s is null or exists (select 1 from %2$s p where p.%3$s = t.%1$s))"
                        .formatted(
                                Table.quoted(key.columns().get(0)),
                                Table.quoted(key.parent()),
                                Table.quoted(key.parentColumns().get(0))));
            }
        }
        return sql.toString();
    }

    private int rowsAtOnce(Table table) throws SQLException {
        String size = table.columns().stream()
                .filter(column -> column.type() == ValueType.TEXT || column.type() == ValueType.BYTES)
                .map(column -> " + coalesce(octet_length(" + Table.quoted(column.name()) + "), 0)")
                .collect(joining("", "1000", ""));
        long widest = schema.number("select coalesce(max(%s), 1000) from %s".formatted(size, table.sql()));
        return (int) Math.max(1, BYTES_AT_ONCE / widest);
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            connection.rollback();
        }
    }
}
