package org.commonplace.core.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.database.H2RowSizeWorkaround;
import org.commonplace.core.database.Migrations;
import org.h2.jdbcx.JdbcDataSource;

/**
 * A temporary database in which a backup is validated. Its tables are created at the backup's version, filled, and then migrated,
 * so the resulting rows satisfy every constraint and have the current schema.
 */
final class StagingDatabase implements AutoCloseable {
    private final JdbcDataSource source = new JdbcDataSource();
    private final Migrations migrations;

    /** This connection stays open, because H2 closes the file when its last connection closes. */
    private final Connection connection;

    private final List<String> skipped = new ArrayList<>();

    StagingDatabase(Path folder, Migrations migrations) throws SQLException {
        this.migrations = migrations;
        source.setURL("jdbc:h2:file:" + folder.resolve("staging")
                + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;ANALYZE_AUTO=0;RETENTION_TIME=0;MAX_COMPACT_TIME=0");
        connection = source.getConnection();
    }

    /** With {@code skipUnknown}, the tables of an extension that this site lacks are left out and not refused. */
    void load(BackupArchiveReader archive, boolean skipUnknown) throws IOException, SQLException {
        BackupManifest manifest = archive.manifest();
        createTables(manifest, skipUnknown);
        DatabaseSchema schema = new DatabaseSchema(connection);
        List<TableDefinition> tables = schema.tables();
        Map<String, BackupManifest.TableInfo> remaining = new LinkedHashMap<>();
        manifest.tables().forEach(contents -> remaining.put(contents.name(), contents));
        H2RowSizeWorkaround.applyTo(connection);
        connection.setAutoCommit(false);
        deleteAllRows(schema, tables);
        for (TableDefinition table : tables) {
            BackupManifest.TableInfo contents = remaining.remove(table.label());
            if (contents == null
                    || !contents.columns().stream()
                            .sorted()
                            .toList()
                            .equals(table.columnLabels().stream().sorted().toList())) {
                throw BackupArchiveReader.damaged("the table '%s' is missing, or has other columns than its release had"
                        .formatted(table.label()));
            }
            try (BatchInserter inserter =
                    new BatchInserter(connection, table.withColumnOrder(contents.columns()), true)) {
                archive.readRows(contents, inserter);
            }
            advanceIdentity(schema, table, contents.nextId());
        }
        skipped.addAll(remaining.keySet());
        if (!skipped.isEmpty() && !skipUnknown) {
            throw unknown("the table '" + skipped.get(0) + "'");
        }
        connection.setAutoCommit(true);
        migrations.applyAll(source);
    }

    DatabaseSnapshot snapshot() throws SQLException {
        H2RowSizeWorkaround.applyTo(connection);
        return new DatabaseSnapshot(source.getConnection());
    }

    /** The archive's tables that were left out. */
    List<String> skipped() {
        return skipped;
    }

    /** The tables must be listed with parents before children. They are emptied in reverse order. */
    static void deleteAllRows(DatabaseSchema schema, List<TableDefinition> tables) throws SQLException {
        for (int i = tables.size() - 1; i >= 0; i--) {
            schema.execute("delete from " + tables.get(i).quotedName());
        }
    }

    /** Moves the identity counter forward only, so it does no harm if the restore then fails. On H2 this commits the transaction. */
    static void advanceIdentity(DatabaseSchema schema, TableDefinition table, long nextId) throws SQLException {
        if (table.identity().isPresent()) {
            long next = Math.max(nextId, schema.nextId(table));
            schema.execute(schema.dialect()
                    .setNextId(table.quotedName(), table.identity().get(), next));
        }
    }

    private void createTables(BackupManifest manifest, boolean skipUnknown) {
        if (!manifest.migrations().containsKey("core")) {
            throw BackupArchiveReader.damaged(BackupManifest.FILE + " names no version of the tables");
        }
        for (Map.Entry<String, String> last : manifest.migrations().entrySet()) {
            if (migrations.owners().contains(last.getKey())
                    && !migrations.has(source, last.getKey(), last.getValue())) {
                throw BackupArchiveReader.invalid(BackupManifest.NEWER_RELEASE_MESSAGE);
            }
        }
        manifest.migrations().keySet().stream()
                .filter(owner -> !skipUnknown && !migrations.owners().contains(owner))
                .findFirst()
                .ifPresent(owner -> {
                    throw unknown("the blueprint '" + owner + "'");
                });
        for (String owner : migrations.owners()) {
            Optional.ofNullable(manifest.migrations().get(owner))
                    .ifPresent(version -> migrations.apply(source, owner, version));
        }
    }

    private static Refusal unknown(String what) {
        return BackupArchiveReader.invalid(
                "This site lacks %s, which is from a newer release or an extension. Install that, or leave its data out with --skip-unknown"
                        .formatted(what));
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
