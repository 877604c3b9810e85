package org.commonplace.core.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a backup holds, once every file in it has been read against its checksum. It needs no site. */
public record BackupFile(long members, long entries, long files, List<String> missing) {
    public static BackupFile check(Path file) throws IOException {
        try (Archive archive = Archive.open(file)) {
            archive.readThrough();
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
