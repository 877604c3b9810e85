package org.commonplace.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonWriter;
import jakarta.json.stream.JsonGenerator;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.text.ExternalNames;

/**
 * Describes the contents of a backup. The format is documented in docs/backup.md.
 *
 * @param migrations the latest migration of {@code core} and of each blueprint
 * @param missing media files that the site had lost when the backup was made
 */
record BackupManifest(
        Instant createdAt, Map<String, String> migrations, List<TableInfo> tables, long files, List<String> missing) {
    static final String FILE = "manifest.json";
    static final String NEWER_RELEASE_MESSAGE =
            "This backup is from a newer release of Commonplace. Upgrade this site first";

    private static final String FORMAT = "commonplace-backup";
    private static final int VERSION = 1;

    /** Describes one table. {@code nextId} is 0 if the table has no identity column. */
    record TableInfo(String name, List<String> columns, long rows, long nextId, String sha256) {
        static String file(String table) {
            return "tables/" + table + ".jsonl";
        }

        private JsonObject toJson() {
            return Json.createObjectBuilder()
                    .add("name", name)
                    .add("columns", Json.createArrayBuilder(columns))
                    .add("rows", rows)
                    .add("next_id", nextId)
                    .add("sha256", sha256)
                    .build();
        }

        private static TableInfo of(JsonObject json) {
            return new TableInfo(
                    json.getString("name"),
                    json.getJsonArray("columns").getValuesAs(JsonString::getString),
                    json.getJsonNumber("rows").longValue(),
                    json.getJsonNumber("next_id").longValue(),
                    json.getString("sha256"));
        }
    }

    static String mediaFile(UUID picture, Rendition rendition) {
        return "media/" + picture + "/" + ExternalNames.of(rendition);
    }

    static BackupManifest read(InputStream in) {
        try (JsonReader reader = Json.createReader(new InputStreamReader(in, UTF_8))) {
            JsonObject json = reader.readObject();
            if (!json.getString("format", "").equals(FORMAT)) {
                throw BackupArchiveReader.invalid("This zip is not a Commonplace backup");
            }
            if (json.getInt("version") > VERSION) {
                throw BackupArchiveReader.invalid(NEWER_RELEASE_MESSAGE);
            }
            Map<String, String> migrations = new TreeMap<>();
            json.getJsonObject("migrations")
                    .forEach((owner, version) -> migrations.put(owner, ((JsonString) version).getString()));
            return new BackupManifest(
                    Instant.parse(json.getString("created_at")),
                    migrations,
                    json.getJsonArray("tables").getValuesAs(TableInfo::of),
                    json.getJsonNumber("files").longValue(),
                    json.getJsonArray("missing").getValuesAs(JsonString::getString));
        } catch (JsonException | DateTimeException | ClassCastException | NullPointerException unreadable) {
            throw BackupArchiveReader.damaged(FILE + " cannot be read");
        }
    }

    byte[] toBytes() {
        StringWriter text = new StringWriter();
        try (JsonWriter writer = Json.createWriterFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createWriter(text)) {
            writer.write(Json.createObjectBuilder()
                    .add("format", FORMAT)
                    .add("version", VERSION)
                    .add("created_at", createdAt.toString())
                    .add("migrations", Json.createObjectBuilder(migrations))
                    .add(
                            "tables",
                            Json.createArrayBuilder(
                                    tables.stream().map(TableInfo::toJson).toList()))
                    .add("files", files)
                    .add("missing", Json.createArrayBuilder(missing))
                    .build());
        }
        return (text + "\n").getBytes(UTF_8);
    }
}
