package org.commonplace.core.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.commonplace.core.Refusal;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.database.Migrations;

/** Reads the table definitions from a database's metadata. */
final class DatabaseSchema {
    private final Connection connection;

    DatabaseSchema(Connection connection) {
        this.connection = connection;
    }

    Dialect dialect() throws SQLException {
        return Dialect.of(connection);
    }

    /** Returns all tables except Flyway's, each after the tables that its foreign keys refer to. */
    List<TableDefinition> tables() throws SQLException {
        List<TableDefinition> remaining = new ArrayList<>();
        for (String name : tableNames()) {
            if (!name.startsWith(Migrations.HISTORY_TABLE_PREFIX)) {
                remaining.add(describe(name));
            }
        }
        remaining.sort(Comparator.comparing(TableDefinition::label));
        Map<String, TableDefinition> sorted = new LinkedHashMap<>();
        while (!remaining.isEmpty()) {
            TableDefinition next = remaining.stream()
                    .filter(TableDefinition::canDeferSelfReferences)
                    .filter(table -> table.foreignKeys().stream()
                            .allMatch(key -> key.parent().equals(table.name()) || sorted.containsKey(key.parent())))
                    .findFirst()
                    .orElseThrow(() -> new Refusal.Conflict(
                            "The foreign keys of the table '%s' lead round in a circle, so no backup of it could be restored"
                                    .formatted(remaining.get(0).label())));
            remaining.remove(next);
            sorted.put(next.name(), next);
        }
        return List.copyOf(sorted.values());
    }

    /** Returns the latest migration of each owner, including extensions that have since been removed. */
    Map<String, String> versions() throws SQLException {
        Map<String, String> versions = new TreeMap<>();
        for (String name : tableNames()) {
            if (name.startsWith(Migrations.HISTORY_TABLE_PREFIX)) {
                queryStrings(
                                "select \"version\" from " + TableDefinition.quoted(name)
                                        + " where \"success\" and \"type\" = 'SQL' and \"version\" is not null order by \"installed_rank\"")
                        .forEach(row ->
                                versions.put(name.substring(Migrations.HISTORY_TABLE_PREFIX.length()), row.get(0)));
            }
        }
        return versions;
    }

    /** Returns the id that a new row would get. Ids of deleted rows are not reused, so that old URLs never lead to other rows. */
    long nextId(TableDefinition table) throws SQLException {
        if (table.identity().isEmpty()) {
            return 0;
        }
        String identity = table.identity().get();
        List<List<String>> counter = queryStrings(dialect().nextIdQuery(), table.name(), identity);
        return Math.max(
                Long.parseLong(counter.get(0).get(0)),
                queryLong("select coalesce(max(%s), 0) + 1 from %s"
                        .formatted(TableDefinition.quoted(identity), table.quotedName())));
    }

    long queryLong(String query) throws SQLException {
        return Long.parseLong(queryStrings(query).get(0).get(0));
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private List<String> tableNames() throws SQLException {
        return queryStrings(
                        "select table_name from information_schema.tables where table_schema = current_schema and table_type = 'BASE TABLE'")
                .stream()
                .map(row -> row.get(0))
                .toList();
    }

    private TableDefinition describe(String name) throws SQLException {
        List<TableDefinition.Column> columns = new ArrayList<>();
        Optional<String> identity = Optional.empty();
        for (List<String> row : queryStrings("""
                select column_name, data_type, is_identity, coalesce(column_default, ''), is_nullable from information_schema.columns
                where table_schema = current_schema and table_name = ? and is_generated = 'NEVER' order by ordinal_position""", name)) {
            columns.add(new TableDefinition.Column(
                    row.get(0),
                    ColumnType.named(row.get(1))
                            .orElseThrow(
                                    () -> new Refusal.Conflict("A backup cannot hold the column %s.%s, whose type is %s"
                                            .formatted(
                                                    TableDefinition.label(name),
                                                    TableDefinition.label(row.get(0)),
                                                    TableDefinition.label(row.get(1))))),
                    row.get(4).equals("YES")));
            if (row.get(2).equals("YES") || row.get(3).startsWith("nextval(")) {
                identity = Optional.of(row.get(0));
            }
        }
        return new TableDefinition(name, columns, primaryKey(name), identity, foreignKeys(name));
    }

    private List<String> primaryKey(String table) throws SQLException {
        Map<Integer, String> columns = new TreeMap<>();
        try (ResultSet row = connection.getMetaData().getPrimaryKeys(null, connection.getSchema(), table)) {
            while (row.next()) {
                columns.put(row.getInt("KEY_SEQ"), row.getString("COLUMN_NAME"));
            }
        }
        return List.copyOf(columns.values());
    }

    private List<TableDefinition.ForeignKey> foreignKeys(String table) throws SQLException {
        Map<String, TableDefinition.ForeignKey> byName = new TreeMap<>();
        try (ResultSet row = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
            while (row.next()) {
                TableDefinition.ForeignKey blank = new TableDefinition.ForeignKey(
                        new ArrayList<>(),
                        row.getString("PKTABLE_NAME"),
                        new ArrayList<>(),
                        row.getInt("DELETE_RULE") == DatabaseMetaData.importedKeyCascade);
                TableDefinition.ForeignKey reference = byName.computeIfAbsent(row.getString("FK_NAME"), name -> blank);
                reference.columns().add(row.getString("FKCOLUMN_NAME"));
                reference.parentColumns().add(row.getString("PKCOLUMN_NAME"));
            }
        }
        return List.copyOf(byName.values());
    }

    private List<List<String>> queryStrings(String query, String... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < values.length; i++) {
                statement.setString(i + 1, values[i]);
            }
            List<List<String>> rows = new ArrayList<>();
            try (ResultSet result = statement.executeQuery()) {
                while (result.next()) {
                    List<String> row = new ArrayList<>();
                    for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                        row.add(result.getString(i));
                    }
                    rows.add(row);
                }
            }
            return rows;
        }
    }
}
