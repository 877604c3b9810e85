package org.commonplace.build;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.commonplace.core.Disk;

/** Finds the files under a directory that were added, changed or deleted. It polls, which works on every file system. */
final class FileChangeDetector {
    private record Version(long modified, long size) {}

    private final Path root;
    private Map<Path, Version> last;

    FileChangeDetector(Path root) {
        this.root = root;
        last = scan(root, new HashMap<>());
    }

    Set<Path> pollChanges() {
        Map<Path, Version> before = last;
        last = scan(root, new HashMap<>());
        Set<Path> changed = new TreeSet<>(before.keySet());
        changed.addAll(last.keySet());
        changed.removeIf(file -> before.containsKey(file) && before.get(file).equals(last.get(file)));
        return changed;
    }

    /** Skips the file names that editors use for temporary files. */
    private static Map<Path, Version> scan(Path directory, Map<Path, Version> found) {
        for (Path path : Disk.list(directory)) {
            File file = path.toFile();
            if (file.isDirectory()) {
                scan(path, found);
            } else if (!file.getName().matches("[.#].*|.*~")) {
                found.put(path, new Version(file.lastModified(), file.length()));
            }
        }
        return found;
    }
}
