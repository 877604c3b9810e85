package org.commonplace.core.crypto;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.commonplace.core.settings.SetupException;

/** Reads a secret that is generated once and stored in the data directory, in a file that only its owner can read. */
public final class KeyFile {
    private KeyFile() {}

    public static String readOrCreate(Path file) {
        try {
            if (Files.notExists(file)) {
                generate(file);
            }
            String secret = Files.readString(file).strip();
            if (secret.length() < 32) {
                throw new SetupException(file + " is too short to be a secret. Delete it, and a new one is generated.");
            }
            return secret;
        } catch (IOException e) {
            throw new SetupException(
                    file + " cannot be read or written. Check its permissions, and that its disk has room.", e);
        }
    }

    /** Uses a temporary file: only its owner can read it, and moving it into place means that no node reads a partial secret. */
    private static void generate(Path file) throws IOException {
        Path temporary = Files.createTempFile(file.getParent(), "secret", ".tmp");
        try {
            Files.move(Files.writeString(temporary, Secrets.random(256), StandardOpenOption.SYNC), file);
        } catch (FileAlreadyExistsException anotherNodeWasFirst) {
            Files.delete(temporary);
        }
    }
}
