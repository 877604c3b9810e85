package org.commonplace.core.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.SetupException;

/** Saves a copy of the embedded database before an upgrade, because H2 cannot roll back a migration that fails partway. */
final class PreUpgradeBackup {
    static final String FOLDER = "before-upgrade";

    private static final String IN_PROGRESS_MARKER = "upgrading";
    private static final Logger LOG = Logger.getLogger(PreUpgradeBackup.class.getName());
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HHmmss.SSS'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private PreUpgradeBackup() {}

    static void save(DataSource source, Path data, Instant now) {
        Path folder = data.resolve(FOLDER);
        Path temporary = folder.resolve("unfinished");
        if (Files.exists(folder.resolve(IN_PROGRESS_MARKER))) {
            return; // The last upgrade was interrupted, so the copy made before it is the good one.
        }
        DataDirectory.prepare(folder);
        try (Connection connection = source.getConnection();
                PreparedStatement backup = connection.prepareStatement("backup to ?")) {
            backup.setString(1, temporary.toString());
            backup.execute();
            Disk.flush(temporary);
            Path copy = Files.move(temporary, folder.resolve(NAME.format(now)));
            Files.createFile(folder.resolve(IN_PROGRESS_MARKER));
            Disk.flush(folder);
            Disk.flush(data);
            LOG.info("Upgrading the database. Its copy from before is " + copy);
        } catch (SQLException | IOException e) {
            Disk.delete(temporary);
            throw new SetupException(
                    "The database was not upgraded, because its copy cannot be saved in %s. Make room on that disk."
                            .formatted(folder),
                    e);
        }
    }

    /** Clears the in-progress marker. Call it whenever the tables are known to be up to date. */
    static void finish(Path data) {
        Disk.delete(data.resolve(FOLDER).resolve(IN_PROGRESS_MARKER));
    }
}
