package org.commonplace.cli;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** Finds out whether another local user could change a file, which matters for one that the JVM runs as code. */
final class PrivateFiles {
    private static final int GROUP_WRITE = 0b010_000;
    private static final int OTHERS_WRITE = 0b010;
    private static final int STICKY = 1 << 9;

    private PrivateFiles() {}

    /** Any missing parents are for this user alone too, since one of them may be the data directory. */
    static Path createDirectory(Path directory) throws IOException {
        return Files.isDirectory(directory)
                ? directory
                : Files.createDirectories(
                        directory, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Whether only this user and root can write to it, or replace it by way of a directory above it. Takes a real path. */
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

    /** Many systems give each user a group of their own, and make directories writable for it. */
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

    /** The JDK knows the id only of a user who has a name, which one in a container may lack. */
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
