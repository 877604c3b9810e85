package org.commonplace.core.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The directory for the embedded database, pictures and the generated secrets. */
public final class DataDirectory {

    public static final String OPERATOR_KEY = "operator.key";

    /** The file in which {@code serve} records its URL, so that other commands can find the site. */
    public static final String ADDRESS = "site.url";

    private DataDirectory() {}

    /** Creates the directory if it is missing, with access only for its owner, and checks that it is writable. */
    public static void prepare(Path directory) {
        try {
            createPrivate(directory);
            Files.delete(Files.createTempFile(directory, "probe", ".tmp"));
        } catch (IOException e) {
            throw new SetupException(
                    "COMMONPLACE_DATA takes a directory that this user can write to, not '%s'.".formatted(directory),
                    e);
        }
    }

    /** Creates a directory that only its owner can enter. One that exists keeps its permissions. */
    public static Path createPrivate(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory);
            if (Files.getFileStore(directory).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
            }
        }
        return directory;
    }
}
