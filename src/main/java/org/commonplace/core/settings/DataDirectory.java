package org.commonplace.core.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The directory for the embedded database, pictures and the generated secrets. */
public final class DataDirectory {

    public static final String OPERATOR_KEY = "operator.key";

    /** Where {@code serve} last listened, for the other commands. */
    public static final String ADDRESS = "site.url";

    private DataDirectory() {}

    /** Creates it if need be, for its owner alone. */
    public static void prepare(Path directory) {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
                if (Files.getFileStore(directory).supportsFileAttributeView("posix")) {
                    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
                }
            }
            Files.delete(Files.createTempFile(directory, "probe", ".tmp"));
        } catch (IOException e) {
            throw new SetupException(
                    "COMMONPLACE_DATA takes a directory that this user can write to, not '%s'.".formatted(directory),
                    e);
        }
    }
}
