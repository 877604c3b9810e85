package org.commonplace.core.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.commonplace.core.crypto.Age;

/** A backup in one file. The passphrase is present if the file is encrypted. */
public record BackupFile(Path file, Optional<String> passphrase) implements BackupSource {
    @Override
    public BackupSummary verify() throws IOException {
        if (passphrase.isEmpty()) {
            return BackupSummary.verify(file);
        }
        try (InputStream zip = open()) {
            return BackupSummary.verify(zip, 0);
        }
    }

    @Override
    public void writeZip(OutputStream out) throws IOException {
        try (InputStream zip = open()) {
            zip.transferTo(out);
        }
    }

    private InputStream open() throws IOException {
        return passphrase.isPresent() ? Age.decryptWithPassphrase(file, passphrase.get()) : Files.newInputStream(file);
    }

    /** Leaves out the passphrase. */
    @Override
    public String toString() {
        return file.toString();
    }
}
