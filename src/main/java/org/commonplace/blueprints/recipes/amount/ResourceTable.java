package org.commonplace.blueprints.recipes.amount;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.Disk;

/** Reads a table from {@code resources/recipes}. Columns are separated by {@code |}, and a line that starts with {@code #} is a comment. */
final class ResourceTable {
    private ResourceTable() {}

    static List<List<String>> rows(String file) {
        String table = Disk.call(() -> {
            try (InputStream in =
                    requireNonNull(ResourceTable.class.getResourceAsStream("/resources/recipes/" + file))) {
                return new String(in.readAllBytes(), UTF_8);
            }
        });
        return table.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
    }

    /** Splits a column that has commas between its values. */
    static List<String> list(String column) {
        return column.isEmpty() ? List.of() : List.of(column.split(", "));
    }
}
