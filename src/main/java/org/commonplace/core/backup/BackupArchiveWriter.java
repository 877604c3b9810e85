package org.commonplace.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonString;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaState;
import org.commonplace.core.media.Rendition;

/** Writes a snapshot and its pictures as a zip. After a failure the zip has no central directory, so it cannot be mistaken for complete. */
final class BackupArchiveWriter {
    private static final JsonBuilderFactory ARRAYS = Json.createBuilderFactory(Map.of());

    private final DatabaseSnapshot snapshot;
    private final List<TableDefinition> tables;
    private final BiFunction<UUID, Rendition, Path> fileLocator;
    private final List<String> missing = new ArrayList<>();
    private long files;

    /** A table that cannot be backed up is refused here, before anything is sent. */
    BackupArchiveWriter(DatabaseSnapshot snapshot, BiFunction<UUID, Rendition, Path> fileLocator) throws SQLException {
        this.snapshot = snapshot;
        this.fileLocator = fileLocator;
        tables = snapshot.schema().tables();
    }

    void writeTo(OutputStream out, Instant now) throws IOException, SQLException {
        ZipOutputStream zip = open(out);
        write(zip, now, (name, file) -> {
            try (InputStream content = Files.newInputStream(file)) {
                zip.putNextEntry(new ZipEntry(name));
                content.transferTo(zip);
            }
        });
    }

    void writeRowsTo(OutputStream out, Instant now, MediaStore store) throws IOException, SQLException {
        write(open(out), now, store);
    }

    private static ZipOutputStream open(OutputStream out) {
        return new ZipOutputStream(new BufferedOutputStream(out, 64 * 1024), UTF_8);
    }

    private void write(ZipOutputStream zip, Instant now, MediaStore store) throws IOException, SQLException {
        List<BackupManifest.TableInfo> contents = new ArrayList<>();
        for (TableDefinition table : tables) {
            contents.add(write(table, zip));
        }
        zip.setLevel(Deflater.NO_COMPRESSION);
        forEachPicture(snapshot, tables, (picture, stored) -> keep(picture, stored, store));
        zip.setLevel(Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(new ZipEntry(BackupManifest.FILE));
        zip.write(new BackupManifest(now, snapshot.schema().versions(), contents, files, missing).toBytes());
        zip.close();
    }

    interface PictureConsumer {
        void accept(UUID picture, List<Rendition> stored) throws IOException;
    }

    static void forEachPicture(DatabaseSnapshot snapshot, List<TableDefinition> tables, PictureConsumer consumer)
            throws IOException, SQLException {
        TableDefinition media = tables.stream()
                .filter(table -> table.label().equals("media"))
                .findFirst()
                .orElseThrow();
        List<String> columns = media.columnLabels();
        snapshot.forEachRow(media, row -> {
            UnaryOperator<String> value = column -> ((JsonString) row.get(columns.indexOf(column))).getString();
            consumer.accept(
                    UUID.fromString(value.apply("uuid")),
                    MediaCategory.valueOf(value.apply("type")).storedFiles(MediaState.valueOf(value.apply("state"))));
        });
    }

    private BackupManifest.TableInfo write(TableDefinition table, ZipOutputStream zip)
            throws IOException, SQLException {
        zip.putNextEntry(new ZipEntry(BackupManifest.TableInfo.file(table.label())));
        MessageDigest digest = Secrets.sha256();
        OutputStream lines = new BufferedOutputStream(new DigestOutputStream(zip, digest));
        long rows = snapshot.forEachRow(table, row -> {
            lines.write(ARRAYS.createArrayBuilder(row).build().toString().getBytes(UTF_8));
            lines.write('\n');
        });
        lines.flush();
        return new BackupManifest.TableInfo(
                table.label(),
                table.columnLabels(),
                rows,
                snapshot.schema().nextId(table),
                HexFormat.of().formatHex(digest.digest()));
    }

    /** Records a missing file and continues, so that one lost file does not make every later backup fail. */
    private void keep(UUID picture, List<Rendition> stored, MediaStore store) throws IOException {
        for (Rendition rendition : stored) {
            try {
                store.keep(BackupManifest.mediaFile(picture, rendition), fileLocator.apply(picture, rendition));
                files++;
            } catch (NoSuchFileException lost) {
                missing.add(BackupManifest.mediaFile(picture, rendition));
            }
        }
    }
}
