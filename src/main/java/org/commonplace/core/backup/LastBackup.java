package org.commonplace.core.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.settings.Settings;

/** Remembers when the last backup was made. It is a file, because a backup must work when the database cannot be written to. */
@ApplicationScoped
public class LastBackup {
    private static final Logger LOG = Logger.getLogger(LastBackup.class.getName());

    @Inject
    Settings settings;

    @Inject
    Clock clock;

    private volatile Optional<Instant> onThisNode = Optional.empty();

    public Optional<Instant> time() {
        return file().map(path -> path.toFile().lastModified())
                .filter(millis -> millis > 0)
                .map(Instant::ofEpochMilli)
                .or(() -> onThisNode);
    }

    void recordNow() {
        Instant now = clock.instant();
        onThisNode = Optional.of(now);
        file().ifPresent(path -> {
            try {
                Files.writeString(path, now + "\n");
            } catch (IOException e) {
                LOG.log(Level.FINE, "The time of the backup could not be stored", e);
            }
        });
    }

    private Optional<Path> file() {
        return Optional.of(settings.data().resolve("last-backup"))
                .filter(path -> !settings.database().isInMemory());
    }
}
