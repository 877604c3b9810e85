package org.commonplace.core.backup.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.commonplace.core.backup.BackupSource;
import org.commonplace.core.backup.BackupSummary;
import org.commonplace.core.crypto.Age;
import org.commonplace.core.crypto.Secrets;

/** Reads one scheduled backup, from its own folder and from the media files beside that. */
public final class ScheduledBackup implements BackupSource {
    static final String ROWS = "rows.zip";
    static final String KEY = "key.age";

    private static final String MANIFEST = "manifest.json";

    private final Path folder;
    private final Map<String, String> checksums;
    private final Optional<String> identity;
    private final Set<String> damaged = new TreeSet<>();

    /** The passphrase is present if the backup is encrypted. */
    public ScheduledBackup(Path folder, Optional<String> passphrase) throws IOException {
        if (!Files.exists(folder.resolve(ChecksumList.FILE))) {
            throw new IOException(
                    "%s is not a scheduled backup: it has no %s. Give one of the folders that are named after a time"
                            .formatted(folder, ChecksumList.FILE));
        }
        this.folder = folder;
        checksums = ChecksumList.read(folder);
        for (String path : checksums.keySet()) {
            if (!MediaPool.isMediaPath(path) && !isIntact(path)) {
                throw new IOException(folder.resolve(path) + " is damaged or missing. Use an earlier backup");
            }
        }
        identity = passphrase.isPresent()
                ? Optional.of(Age.readIdentity(folder.resolve(KEY), passphrase.get()))
                : Optional.empty();
    }

    public static boolean isEncrypted(Path folder) {
        return Files.exists(folder.resolve(ROWS + Age.SUFFIX));
    }

    @Override
    public BackupSummary verify() throws IOException {
        for (String path : mediaPaths()) {
            if (!isIntact(path)) {
                damaged.add(path);
            }
        }
        try (InputStream rows = openRows()) {
            return BackupSummary.verify(rows, mediaPaths().size())
                    .withDamaged(damaged.stream()
                            .map(path -> folder.resolve(path).normalize().toString())
                            .toList());
        }
    }

    @Override
    public void writeZip(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
        zip.setLevel(Deflater.BEST_SPEED);
        try (ZipInputStream rows = new ZipInputStream(new BufferedInputStream(openRows()), UTF_8)) {
            for (ZipEntry entry = rows.getNextEntry(); entry != null; entry = rows.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                if (entry.getName().equals(MANIFEST)) {
                    zip.write(withDamagedAsMissing(new String(rows.readAllBytes(), UTF_8))
                            .getBytes(UTF_8));
                } else {
                    rows.transferTo(zip);
                }
            }
        }
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (String path : mediaPaths()) {
            if (!damaged.contains(path)) {
                zip.putNextEntry(new ZipEntry(MediaPool.nameOf(path)));
                try (InputStream file = open(path)) {
                    file.transferTo(zip);
                }
            }
        }
        zip.finish();
    }

    /** A site restores a backup that lacks a file only if the manifest names that file. */
    private String withDamagedAsMissing(String json) {
        try (JsonReader reader = Json.createReader(new StringReader(json))) {
            JsonObject manifest = reader.readObject();
            JsonArrayBuilder missing = Json.createArrayBuilder(manifest.getJsonArray("missing"));
            damaged.forEach(path -> missing.add(MediaPool.nameOf(path)));
            return Json.createObjectBuilder(manifest)
                    .add("files", manifest.getJsonNumber("files").longValue() - damaged.size())
                    .add("missing", missing)
                    .build()
                    .toString();
        }
    }

    private List<String> mediaPaths() {
        return checksums.keySet().stream().filter(MediaPool::isMediaPath).toList();
    }

    /** A file that the disk cannot read counts as damaged too. */
    private boolean isIntact(String path) throws AccessDeniedException {
        try {
            return Secrets.checksum(folder.resolve(path)).equals(checksums.get(path));
        } catch (AccessDeniedException e) {
            throw e;
        } catch (IOException missingOrUnreadable) {
            return false;
        }
    }

    private InputStream openRows() throws IOException {
        return open(ROWS + (identity.isPresent() ? Age.SUFFIX : ""));
    }

    private InputStream open(String path) throws IOException {
        Path file = folder.resolve(path);
        return identity.isPresent() ? Age.decrypt(file, identity.get()) : Files.newInputStream(file);
    }
}
