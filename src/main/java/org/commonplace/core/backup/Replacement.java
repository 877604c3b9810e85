package org.commonplace.core.backup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Refusal;

/** Replaces all rows of one database with those of another, in one transaction. */
final class Replacement {
    private Replacement() {}

    /** Entries of blueprints that are switched off count too. */
    static void requireNoEntries(Connection site) throws SQLException {
        long entries = new Schema(site).queryLong("select count(*) from entries");
        if (entries > 0) {
            throw new Refusal.Conflict(
                    "A restore needs a site with no entries, and this one has %d. Start one on an empty database"
                            .formatted(entries));
        }
    }

    static void replaceAll(Snapshot from, Connection site) throws IOException, SQLException {
        Schema schema = new Schema(site);
        Map<String, Table> sources = from.schema().tables().stream().collect(toMap(Table::label, table -> table));
        List<Table> targets = schema.tables().stream()
                .filter(table -> sources.containsKey(table.label()))
                .toList();
        for (Table target : targets) {
            Staging.advanceIdentity(schema, target, from.schema().nextId(requireNonNull(sources.get(target.label()))));
        }
        site.setAutoCommit(false);
        try {
            if (!schema.isH2()) {
                // The lock waits for any write that another node began before it noticed the restore.
                schema.execute("lock table "
                        + targets.stream().map(Table::quotedName).collect(joining(", ")) + " in exclusive mode");
            }
            requireNoEntries(site);
            Staging.deleteAllRows(schema, targets);
            for (Table target : targets) {
                Table source = requireNonNull(sources.get(target.label()));
                try (Inserts inserts = new Inserts(site, target.withColumnOrder(source.columnLabels()), false)) {
                    from.forEachRow(source, inserts::add);
                    inserts.finish();
                }
            }
            site.commit();
        } finally {
            site.rollback();
        }
    }
}
