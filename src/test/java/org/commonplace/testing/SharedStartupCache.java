package org.commonplace.testing;

import java.nio.file.Path;
import java.util.Map;
import org.commonplace.core.Disk;

/** The start-up cache shared by all servers that run from the built distribution. It is filled before the first of them starts. */
final class SharedStartupCache {
    private static final Path DIRECTORY = BuildSupport.TARGET.resolve("startup-cache");
    private static boolean filled;

    private SharedStartupCache() {}

    static synchronized Path directory() {
        if (!filled) {
            filled = true;
            fill();
        }
        return DIRECTORY;
    }

    /** If the launcher declines to keep a cache, for example under a directory that others can write to, the tests run without one. */
    private static void fill() {
        Map<String, String> settings = Map.of("PROFILE", "testing", "CACHE", DIRECTORY.toString());
        try (ServerProcess server =
                ServerProcess.serve(BuildSupport.DIST, BuildSupport.scratchDirectory("cache-filler"), settings)) {
            server.awaitReady();
            Await.patientlyUntil(
                    "the start-up cache is built",
                    () -> Disk.list(DIRECTORY).stream()
                            .noneMatch(file -> file.toString().endsWith(".tmp")));
        }
    }
}
