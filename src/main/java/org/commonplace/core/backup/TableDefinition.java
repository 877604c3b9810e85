package org.commonplace.core.backup;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Describes one table. Every name is in the letter case that its database uses.
 *
 * @param identity the column that numbers new rows, if any
 */
record TableDefinition(
        String name,
        List<Column> columns,
        List<String> primaryKey,
        Optional<String> identity,
        List<ForeignKey> foreignKeys) {
    record Column(String name, ColumnType type, boolean nullable) {}

    record ForeignKey(List<String> columns, String parent, List<String> parentColumns, boolean cascades) {}

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Returns the name as a backup stores it, in lower case. H2 keeps names in upper case, and PostgreSQL in lower case. */
    static String label(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    String label() {
        return label(name);
    }

    List<String> columnLabels() {
        return columns.stream().map(column -> label(column.name())).toList();
    }

    /** Returns the same table with its columns in the given order. The list must name each column once. */
    TableDefinition withColumnOrder(List<String> labels) {
        return new TableDefinition(
                name,
                columns.stream()
                        .sorted(Comparator.comparing(column -> labels.indexOf(label(column.name()))))
                        .toList(),
                primaryKey,
                identity,
                foreignKeys);
    }

    /** The names of the columns that refer to this table's own rows. */
    Stream<String> selfReferences() {
        return foreignKeys.stream()
                .filter(key -> key.parent().equals(name))
                .flatMap(key -> key.columns().stream())
                .distinct();
    }

    /** Whether rows can be inserted in any order, with the self-referencing columns left null and set afterwards. */
    boolean canDeferSelfReferences() {
        return selfReferences()
                .allMatch(referring -> !primaryKey.isEmpty()
                        && columns.stream().anyMatch(column -> column.name().equals(referring) && column.nullable()));
    }

    String quotedName() {
        return quoted(name);
    }

    String columnList() {
        return columns.stream().map(column -> quoted(column.name())).collect(joining(", "));
    }
}
