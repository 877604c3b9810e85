package org.commonplace.core.database;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.SetupException;

/** Saves a copy of the embedded database before an upgrade, because H2 cannot roll back a migration that fails partway. */
final class PreUpgradeBackup {
    static final String FOLDER = "before-upgrade";

    private static final String IN_PROGRESS_MARKER = "upgrading";
    private static final String DATABASE = "commonplace.mv.db";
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
        Path folder = data.resolve(FOLDER);
        try {
            if (Files.deleteIfExists(folder.resolve(IN_PROGRESS_MARKER))) {
                // If a power cut brought the marker back, the next start would undo everything since the upgrade.
                Disk.flush(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts the newest copy in place of a database whose upgrade did not finish. Call it before the first connection. */
    static void rollBackIfInterrupted(Path data) {
        Path folder = data.resolve(FOLDER);
        Path database = data.resolve(DATABASE);
        Optional<Path> copy = Disk.list(folder).stream()
                .filter(file -> file.toString().endsWith("Z.zip"))
                .max(Comparator.naturalOrder());
        if (copy.isEmpty() || !Files.exists(folder.resolve(IN_PROGRESS_MARKER))) {
            return;
        }
        try (FileSystem zip = FileSystems.newFileSystem(copy.get())) {
            if (isInUse(database)) {
                return;
            }
            Path temporary = Files.copy(zip.getPath(DATABASE), folder.resolve("unfinished"), REPLACE_EXISTING);
            Disk.flush(temporary);
            // The operator may have put another database there, so the first one that is replaced is kept.
            Path replaced = Path.of(copy.get().toString().replaceFirst("zip$", "interrupted.mv.db"));
            if (Files.exists(database) && Files.notExists(replaced)) {
                Files.move(database, replaced);
            }
            Files.move(temporary, database, REPLACE_EXISTING);
            Disk.flush(data);
            LOG.info("The last upgrade did not finish, and starts again from " + copy.get());
        } catch (IOException e) {
            throw new SetupException(
                    "The last upgrade did not finish, and the database cannot be put back from %s. %s"
                            .formatted(copy.get(), Disk.describe(e)),
                    e);
        }
    }

    /** Another server may be upgrading the database right now. */
    private static boolean isInUse(Path database) throws IOException {
        try (FileChannel file = FileChannel.open(database, StandardOpenOption.WRITE)) {
            return file.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }
}
