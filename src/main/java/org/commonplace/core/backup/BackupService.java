package org.commonplace.core.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.database.Database;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.Rendition;

/** Makes backups while the site runs. */
@ApplicationScoped
public class BackupService {
    private static final Logger LOG = Logger.getLogger(BackupService.class.getName());

    @Inject
    Database database;

    @Inject
    MediaFolder folder;

    @Inject
    Clock clock;

    @Inject
    LastBackup lastBackup;

    /** Throws if the tables cannot be backed up. Call it before the response starts, while an error can still be sent. */
    public void checkSchema() {
        try (Connection connection = database.connect()) {
            new DatabaseSchema(connection).tables();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        write(writer -> writer.writeTo(out, clock.instant()));
        recordSuccess();
    }

    /** Writes a zip without media files, which go to the store. The caller records the success once it has saved both. */
    public void writeRowsTo(OutputStream out, MediaStore store) throws IOException {
        write(writer -> writer.writeRowsTo(out, clock.instant(), store));
    }

    /** Passes every media file to the store with no transaction open, for a copy that can take hours. */
    public void copyMediaTo(MediaStore store) throws IOException {
        Map<UUID, List<Rendition>> all = new HashMap<>();
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(database.connect())) {
            BackupArchiveWriter.forEachPicture(snapshot, snapshot.schema().tables(), all::put);
        } catch (SQLException e) {
            throw unreadable(e);
        }
        for (Map.Entry<UUID, List<Rendition>> media : all.entrySet()) {
            for (Rendition rendition : media.getValue()) {
                try {
                    store.keep(
                            BackupManifest.mediaFile(media.getKey(), rendition),
                            folder.file(media.getKey(), rendition));
                } catch (NoSuchFileException deletedOrLost) {
                    LOG.log(Level.FINE, "A media file was not copied", deletedOrLost);
                }
            }
        }
    }

    public void recordSuccess() {
        lastBackup.recordNow();
        LOG.info("A backup was made");
    }

    private interface Writing {
        void run(BackupArchiveWriter writer) throws IOException, SQLException;
    }

    private void write(Writing writing) throws IOException {
        // The lock is taken first, so that the files of every picture in the snapshot are kept.
        try (MediaFolder.DeletionLock deletionLock = folder.lockAgainstDeletion();
                DatabaseSnapshot snapshot = new DatabaseSnapshot(database.connect())) {
            writing.run(new BackupArchiveWriter(snapshot, (picture, rendition) -> {
                deletionLock.renew();
                return folder.file(picture, rendition);
            }));
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    private static IOException unreadable(SQLException cause) {
        return new IOException("The database could not be read for a backup", cause);
    }
}
