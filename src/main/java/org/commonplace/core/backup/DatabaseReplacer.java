package org.commonplace.core.backup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;

/** Replaces all rows of one database with those of another, in one transaction. */
final class DatabaseReplacer {
    private DatabaseReplacer() {}

    /** Entries of blueprints that are switched off count too. */
    static void requireNoEntries(Connection site) throws SQLException {
        long entries = new DatabaseSchema(site).queryLong("select count(*) from entries");
        if (entries > 0) {
            throw new Refusal.Conflict(
                    "A restore needs a site with no entries, and this one has %d. Start one on an empty database"
                            .formatted(entries));
        }
    }

    static void replaceAll(DatabaseSnapshot from, Connection site) throws IOException, SQLException {
        DatabaseSchema schema = new DatabaseSchema(site);
        Map<String, TableDefinition> sources =
                from.schema().tables().stream().collect(toMap(TableDefinition::label, table -> table));
        List<TableDefinition> targets = schema.tables().stream()
                .filter(table -> sources.containsKey(table.label()))
                .toList();
        for (TableDefinition target : targets) {
            StagingDatabase.advanceIdentity(
                    schema, target, from.schema().nextId(requireNonNull(sources.get(target.label()))));
        }
        site.setAutoCommit(false);
        try {
            // The lock waits for any write that another node began before it noticed the restore.
            Optional<String> lock = schema.dialect()
                    .tableLock(targets.stream().map(TableDefinition::quotedName).toList());
            if (lock.isPresent()) {
                schema.execute(lock.get());
            }
            requireNoEntries(site);
            StagingDatabase.deleteAllRows(schema, targets);
            for (TableDefinition target : targets) {
                TableDefinition source = requireNonNull(sources.get(target.label()));
                try (BatchInserter inserter =
                        new BatchInserter(site, target.withColumnOrder(source.columnLabels()), false)) {
                    from.forEachRow(source, inserter::add);
                    inserter.finish();
                }
            }
            site.commit();
        } finally {
            site.rollback();
        }
    }
}
