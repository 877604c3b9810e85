package org.commonplace.core.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Summarises a backup after verifying the checksum of every file in it. This needs no running site. */
public record BackupFile(long members, long entries, long files, List<String> missing) {
    public static BackupFile verify(Path file) throws IOException {
        try (Archive archive = Archive.open(file)) {
            archive.verifyChecksums();
            Manifest manifest = archive.manifest();
            return new BackupFile(
                    rows(manifest, "users"), rows(manifest, "entries"), manifest.files(), manifest.missing());
        }
    }

    private static long rows(Manifest manifest, String table) {
        return manifest.tables().stream()
                .filter(each -> each.name().equals(table))
                .mapToLong(Manifest.Contents::rows)
                .sum();
    }
}
