package org.commonplace.cli;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** Checks whether another local user could change a file. This matters for files that the JVM runs as code. */
final class PrivateFiles {
    private static final int GROUP_WRITE = 0b010_000;
    private static final int OTHERS_WRITE = 0b010;
    private static final int STICKY = 1 << 9;

    private PrivateFiles() {}

    /** Creates the directory with owner-only access. Missing parents get the same, because one of them may be the data directory. */
    static Path createDirectory(Path directory) throws IOException {
        return Files.isDirectory(directory)
                ? directory
                : Files.createDirectories(
                        directory, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Whether only this user and root can write to the file, or replace it through a parent directory. The path must be a real path. */
    static boolean isPrivate(Path path) throws IOException {
        if (!isTrustedOwner(path) || (mode(path) & (GROUP_WRITE | OTHERS_WRITE)) != 0) {
            return false;
        }
        for (Path parent = path.getParent(); parent != null; parent = parent.getParent()) {
            if (!isTrustedOwner(parent) || letsOthersRename(parent)) {
                return false;
            }
        }
        return true;
    }

    /** Allows write access for the user's own group, because many systems give each user a group and make directories writable for it. */
    private static boolean letsOthersRename(Path directory) throws IOException {
        PosixFileAttributes attributes = Files.readAttributes(directory, PosixFileAttributes.class);
        boolean ownGroup =
                attributes.group().getName().equals(attributes.owner().getName())
                        && attributes.owner().getName().equals(System.getProperty("user.name"));
        int mode = mode(directory);
        return (mode & STICKY) == 0 && (mode & (ownGroup ? OTHERS_WRITE : GROUP_WRITE | OTHERS_WRITE)) != 0;
    }

    private static boolean isTrustedOwner(Path path) throws IOException {
        int owner = (Integer) Files.getAttribute(path, "unix:uid", LinkOption.NOFOLLOW_LINKS);
        return owner == 0 || Integer.toUnsignedLong(owner) == currentUser();
    }

    /** Prefers {@code /proc}, because the JDK knows the id only of a user with a name, and a user in a container may have none. */
    private static long currentUser() throws IOException {
        Path process = Path.of("/proc/self");
        return Files.exists(process)
                ? Integer.toUnsignedLong((Integer) Files.getAttribute(process, "unix:uid"))
                : new UnixSystem().getUid();
    }

    private static int mode(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:mode", LinkOption.NOFOLLOW_LINKS);
    }
}
