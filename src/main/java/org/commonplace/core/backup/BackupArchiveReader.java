package org.commonplace.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;

/** Reads a backup's zip file. Any defect in it causes a {@link Refusal} that says where the defect is. */
final class BackupArchiveReader implements AutoCloseable {
    private static final JsonReaderFactory READERS = Json.createReaderFactory(Map.of());

    private final ZipFile zip;
    private final BackupManifest manifest;

    private BackupArchiveReader(ZipFile zip) throws IOException {
        this.zip = zip;
        if (zip.getEntry(BackupManifest.FILE) == null) {
            throw invalid("This zip is not a Commonplace backup: it has no " + BackupManifest.FILE);
        }
        try (InputStream in = openWithChecksum(BackupManifest.FILE)) {
            manifest = BackupManifest.read(in);
        }
    }

    static BackupArchiveReader open(Path file) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException | EOFException e) {
            throw invalid("This is not a whole zip: it is cut short, or is some other kind of file");
        }
        try {
            return new BackupArchiveReader(zip);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    static Refusal invalid(String reason) {
        return new Refusal.Invalid("archive", reason + ". Nothing was changed");
    }

    static Refusal damaged(String what) {
        return invalid("The backup is damaged: " + what);
    }

    BackupManifest manifest() {
        return manifest;
    }

    void readAll(BackupChecker checker) throws IOException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = openWithChecksum(entry.getName())) {
                checker.read(entry.getName(), in);
            }
        }
    }

    void readRows(BackupManifest.TableInfo table, BatchInserter into) throws IOException {
        String name = BackupManifest.TableInfo.file(table.name());
        MessageDigest digest = Secrets.sha256();
        long rows = 0;
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(new DigestInputStream(openWithChecksum(name), digest), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                rows++;
                try (JsonReader reader = READERS.createReader(new StringReader(line))) {
                    into.add(reader.readArray());
                }
            }
            into.finish();
        } catch (JsonException | IllegalArgumentException | DateTimeException e) {
            throw damaged("line %d of %s is not a row of that table (%s)"
                    .formatted(rows, name, Texts.excerpt(Texts.oneLine(String.valueOf(e.getMessage())), 120)));
        } catch (SQLException e) {
            throw damaged("a row in %s breaks a rule of that table (%s)".formatted(name, describeViolation(e)));
        }
        if (rows != table.rows() || !HexFormat.of().formatHex(digest.digest()).equals(table.sha256())) {
            throw damaged(name + " has been changed since it was written");
        }
    }

    /** Unpacks a picture's files, all of which must be there unless the manifest says that they were lost. */
    void unpack(UUID picture, List<Rendition> stored, Path folder) throws IOException {
        for (Rendition rendition : stored) {
            String name = BackupManifest.mediaFile(picture, rendition);
            if (zip.getEntry(name) != null || !manifest.missing().contains(name)) {
                try (InputStream in = openWithChecksum(name)) {
                    Files.copy(in, folder.resolve(ExternalNames.of(rendition)));
                }
            }
        }
    }

    /** Describes invalid data without the database's message, which would quote the row. Rethrows other failures, such as a full disk. */
    private static String describeViolation(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        if (!state.matches("2[23]...")) {
            throw new IllegalStateException(failure);
        }
        return switch (state) {
            case "23502" -> "a value is missing";
            case "23503", "23506" -> "it refers to a row that is not there";
            case "23505" -> "it repeats another";
            default -> "a value does not fit";
        };
    }

    /** Verifies the checksum while reading, because {@code ZipFile} does not. */
    private InputStream openWithChecksum(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(name + " is missing");
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                try {
                    int read = super.read(buffer, offset, length);
                    if (read >= 0 || getChecksum().getValue() == entry.getCrc()) {
                        return read;
                    }
                } catch (ZipException | EOFException e) {
                    throw damaged(name + " cannot be unpacked");
                }
                throw damaged(name + " does not match its checksum");
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
