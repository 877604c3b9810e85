package org.commonplace.core.backup.schedule;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Disk;
import org.commonplace.core.backup.BackupService;
import org.commonplace.core.job.JobWorker;
import org.commonplace.core.settings.BackupSettings;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.text.Texts;

/** Makes a scheduled backup, deletes the oldest, and records the outcome. */
@ApplicationScoped
public class ScheduledBackupService {
    private static final Logger LOG = Logger.getLogger(ScheduledBackupService.class.getName());

    @Inject
    BackupScheduleService schedules;

    @Inject
    BackupService backups;

    @Inject
    BackupSettings settings;

    @Inject
    JobWorker worker;

    @Inject
    Clock clock;

    void runIfDue() {
        run(schedule -> schedule.isDue(
                schedules.directory().list().stream()
                        .map(BackupDirectory.Item::createdAt)
                        .toList(),
                clock.instant()));
    }

    void runIfEnabled() {
        run(BackupSchedule::isEnabled);
    }

    private void run(Predicate<BackupSchedule> isWanted) {
        if (!isWanted.test(schedules.load())) {
            return;
        }
        try (FileChannel lockFile = openLockFile()) {
            lockFile.lock();
            // Another node may have made the backup while this one waited for the lock.
            BackupSchedule schedule = schedules.load();
            if (isWanted.test(schedule)) {
                write(schedule);
                schedules.recordSuccess();
            }
        } catch (IOException | RuntimeException failure) {
            if (worker.isStopping()) {
                throw new IllegalStateException("The site stopped during the backup", failure);
            }
            LOG.warning("The scheduled backup failed: " + failure);
            LOG.log(Level.FINE, "The backup's failure", failure);
            schedules.recordFailure(describe(failure));
        }
    }

    private void write(BackupSchedule schedule) throws IOException {
        ScheduledBackupWriter writer = new ScheduledBackupWriter(schedules.directory(), schedule.key());
        String name = writer.write(backups, clock.instant());
        backups.recordSuccess();
        if (!writer.lost().isEmpty()) {
            LOG.warning("The backup lacks %d media files that the site has lost. The verify command names them"
                    .formatted(writer.lost().size()));
        }
        try {
            writer.updateEarlierChecksums();
            schedules.directory().prune(name, schedule.kept(), writer.lost());
        } catch (IOException | UncheckedIOException e) {
            throw new IOException(
                    "The backup was made, but the earlier ones could not be cleaned up. " + describe(e), e);
        }
    }

    private FileChannel openLockFile() throws IOException {
        Path directory = settings.directory();
        if (settings.isDefault() && Files.notExists(directory)) {
            DataDirectory.prepare(directory);
        }
        if (!Files.isDirectory(directory)) {
            throw new IOException("There is no directory %s. Create it, mount its disk, or change COMMONPLACE_BACKUPS"
                    .formatted(directory));
        }
        return FileChannel.open(directory.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static String describe(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException ? requireNonNull(failure.getCause()) : failure;
        String reason = cause instanceof IOException io ? Disk.describe(io) : cause.toString();
        return Texts.excerpt(Texts.printable(Texts.oneLine(reason)), 500);
    }
}
