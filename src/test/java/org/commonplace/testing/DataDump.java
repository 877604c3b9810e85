package org.commonplace.testing;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.crypto.Secrets;

/** Reads every row of a database and hashes every file of a folder, independently of the product's backup code. */
public final class DataDump {
    private DataDump() {}

    /** Returns the rows of each table, with values formatted in the same way for H2 and PostgreSQL. */
    public static Map<String, List<String>> rows(Connection connection) throws SQLException {
        Map<String, List<String>> tables = new TreeMap<>();
        try (ResultSet names = connection
                .getMetaData()
                .getTables(null, connection.getSchema(), "%", new String[] {"TABLE", "BASE TABLE"})) {
            while (names.next()) {
                String name = names.getString("TABLE_NAME");
                if (!name.startsWith("migrations_")) {
                    tables.put(name.toLowerCase(Locale.ROOT), rows(connection, name));
                }
            }
        }
        return tables;
    }

    public static Map<String, String> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .collect(toMap(
                            file -> folder.relativize(file).toString(),
                            file -> HexFormat.of()
                                    .formatHex(Secrets.sha256().digest(Disk.call(() -> Files.readAllBytes(file))))));
        }
    }

    private static List<String> rows(Connection connection, String table) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select * from \"" + table + "\"")) {
            while (row.next()) {
                List<Object> values = new ArrayList<>();
                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                    Object value = row.getObject(i);
                    boolean zoned =
                            row.getMetaData().getColumnTypeName(i).matches("timestamptz|TIMESTAMP WITH TIME ZONE");
                    values.add(
                            value instanceof byte[] bytes
                                    ? HexFormat.of().formatHex(bytes)
                                    : zoned && value != null
                                            ? row.getObject(i, OffsetDateTime.class)
                                                    .toInstant()
                                            : value);
                }
                rows.add(values.stream()
                        .map(value -> value == null ? "null" : "'" + value + "'")
                        .toList()
                        .toString());
            }
        }
        return rows.stream().sorted().toList();
    }
}
