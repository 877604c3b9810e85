package org.commonplace.core;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** File operations whose failure is the server's and not the user's. */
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

    /** Unlike the stream itself, it tells a failure to write from a failure of whatever is being read. */
    public static void write(OutputStream file, byte[] bytes, int length) {
        call(() -> {
            file.write(bytes, 0, length);
            return length;
        });
    }

    /** Empty for anything but a folder. */
    public static List<Path> list(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null ? List.of() : Stream.of(files).map(File::toPath).toList();
    }

    /** With all that is in it. It need not exist. */
    public static void delete(Path path) {
        if (!Files.isSymbolicLink(path)) {
            list(path).forEach(Disk::delete);
        }
        call(() -> Files.deleteIfExists(path));
    }

    /** Waits until a file, or a folder's list of names, is on the disk. Windows cannot open a folder for that. */
    public static void flush(Path path) throws IOException {
        boolean folder = Files.isDirectory(path);
        if (!folder || File.separatorChar == '/') {
            try (FileChannel channel =
                    FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }
}
