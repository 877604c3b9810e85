package org.commonplace.core.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Summarises a backup after verifying the checksum of every file in it. This needs no running site. */
public record BackupSummary(long members, long entries, long files, List<String> missing) {
    public static BackupSummary verify(Path file) throws IOException {
        try (BackupArchiveReader archive = BackupArchiveReader.open(file)) {
            archive.verifyChecksums();
            BackupManifest manifest = archive.manifest();
            return new BackupSummary(
                    rows(manifest, "users"), rows(manifest, "entries"), manifest.files(), manifest.missing());
        }
    }

    private static long rows(BackupManifest manifest, String table) {
        return manifest.tables().stream()
                .filter(each -> each.name().equals(table))
                .mapToLong(BackupManifest.TableInfo::rows)
                .sum();
    }
}
