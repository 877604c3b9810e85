package org.commonplace.core.backup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.text.ExternalNames;
import org.jspecify.annotations.Nullable;

/** Compares the files in a backup's zip with its manifest, which is the last of them. */
final class BackupChecker {
    private final Map<String, String> tableChecksums = new HashMap<>();
    private @Nullable BackupManifest manifest;
    private long mediaFiles;

    void read(String name, InputStream content) throws IOException {
        if (name.equals(BackupManifest.FILE)) {
            manifest = BackupManifest.read(new ByteArrayInputStream(content.readAllBytes()));
        } else if (name.startsWith("tables/")) {
            tableChecksums.put(name, Secrets.checksum(content));
        } else {
            content.transferTo(OutputStream.nullOutputStream());
            mediaFiles += name.matches("media/.+/.+") ? 1 : 0;
        }
    }

    BackupSummary finish(long filesOutside) {
        if (manifest == null) {
            throw BackupArchiveReader.invalid(
                    "This is not a whole Commonplace backup: it has no " + BackupManifest.FILE);
        }
        for (BackupManifest.TableInfo table : manifest.tables()) {
            String name = BackupManifest.TableInfo.file(table.name());
            if (!table.sha256().equals(tableChecksums.get(name))) {
                throw BackupArchiveReader.damaged(name
                        + (tableChecksums.containsKey(name)
                                ? " has been changed since it was written"
                                : " is missing"));
            }
        }
        long lacking = manifest.files() - mediaFiles - filesOutside;
        if (lacking > 0) {
            throw BackupArchiveReader.invalid(
                    "This zip lacks %s. For a scheduled backup, give its folder and not its zip"
                            .formatted(ExternalNames.count(lacking, "media file")));
        }
        return new BackupSummary(
                rows(manifest, "users"), rows(manifest, "entries"), manifest.files(), manifest.missing(), List.of());
    }

    private static long rows(BackupManifest manifest, String table) {
        return manifest.tables().stream()
                .filter(each -> each.name().equals(table))
                .mapToLong(BackupManifest.TableInfo::rows)
                .sum();
    }
}
