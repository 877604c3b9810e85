package org.commonplace.core;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** File operations that throw {@link UncheckedIOException}, because their failure is a server error and not a user error. */
@ExtensionApi
public final class Disk {
    private Disk() {}

    public interface Work<T> {
        T get() throws IOException;
    }

    public static <T> T call(Work<T> work) {
        try {
            return work.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws an unchecked exception, so that a caller that copies a stream can tell a write failure from a read failure. */
    public static void write(OutputStream file, byte[] bytes, int length) {
        call(() -> {
            file.write(bytes, 0, length);
            return length;
        });
    }

    /** Lists a folder's children. Returns an empty list if the path is not a folder. */
    public static List<Path> list(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null ? List.of() : Stream.of(files).map(File::toPath).toList();
    }

    /** Deletes a file, or a folder recursively. Does nothing if the path does not exist. */
    public static void delete(Path path) {
        if (!Files.isSymbolicLink(path)) {
            list(path).forEach(Disk::delete);
        }
        call(() -> Files.deleteIfExists(path));
    }

    /** Forces a file, or a folder's list of names, to disk (fsync). Skips folders on Windows, which cannot open them. */
    public static void flush(Path path) throws IOException {
        boolean folder = Files.isDirectory(path);
        if (!folder || File.separatorChar == '/') {
            try (FileChannel channel =
                    FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }

    /** A file system that does not know its size reports zero for both usable and total space, and is taken to have room. */
    @Internal
    public static boolean lacksRoom(Path path, long needed, long reserved) {
        File file = path.toFile();
        return file.getUsableSpace() - needed < reserved && file.getTotalSpace() > 0;
    }

    /** Describes an I/O failure for the user, because the JDK's message is often only the path. */
    @Internal
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            return "There is no file or folder " + missing.getFile();
        }
        if (failure instanceof AccessDeniedException denied) {
            return "This user has no access to " + denied.getFile();
        }
        return requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
