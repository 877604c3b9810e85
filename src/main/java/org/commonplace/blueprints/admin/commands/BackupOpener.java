package org.commonplace.blueprints.admin.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.backup.BackupFile;
import org.commonplace.core.backup.BackupSource;
import org.commonplace.core.backup.schedule.ScheduledBackup;
import org.commonplace.core.crypto.Age;

/** Opens the backup that a command names, and asks for its passphrase if it has one. */
final class BackupOpener {
    private BackupOpener() {}

    static BackupSource open(Path path, Terminal terminal) throws IOException {
        boolean isFolder = Files.isDirectory(path);
        if (!isFolder && Files.exists(path) && !Files.isRegularFile(path)) {
            throw new CommandFailedException(path + " is not a file");
        }
        Optional<String> passphrase = (isFolder ? ScheduledBackup.isEncrypted(path) : Age.isEncrypted(path))
                ? Optional.of(terminal.passphrase(false))
                : Optional.empty();
        terminal.progress("Checking the backup");
        return isFolder ? new ScheduledBackup(path, passphrase) : new BackupFile(path, passphrase);
    }
}
