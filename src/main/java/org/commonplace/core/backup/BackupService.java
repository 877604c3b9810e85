package org.commonplace.core.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.logging.Logger;
import org.commonplace.core.database.Database;
import org.commonplace.core.media.MediaFolder;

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
        // The lock is taken first, so that the files of every picture in the snapshot are kept.
        try (MediaFolder.DeletionLock deletionLock = folder.lockAgainstDeletion();
                DatabaseSnapshot snapshot = new DatabaseSnapshot(database.connect())) {
            new BackupArchiveWriter(snapshot, (picture, rendition) -> {
                        deletionLock.renew();
                        return folder.file(picture, rendition);
                    })
                    .writeTo(out, clock.instant());
            lastBackup.recordNow();
            LOG.info("A backup was made");
        } catch (SQLException e) {
            throw new IOException("The database could not be read for a backup", e);
        }
    }
}
