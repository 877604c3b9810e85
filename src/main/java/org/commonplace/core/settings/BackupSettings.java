package org.commonplace.core.settings;

import java.nio.file.Path;

/**
 * The directory for scheduled backups.
 *
 * @param isDefault whether the site creates it. One that the operator names may be on a disk that is not mounted, so it must exist
 */
public record BackupSettings(Path directory, boolean isDefault) {

    public static BackupSettings read(SettingSource source, Settings site) {
        return source.parsed("BACKUPS", "a directory", Path::of)
                .map(named -> new BackupSettings(named.toAbsolutePath().normalize(), false))
                .orElseGet(() -> new BackupSettings(site.data().resolve("backups"), true));
    }
}
