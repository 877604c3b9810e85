package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.settings.Settings;

/** Builds the start-up cache's class-data-sharing archive from the classes that this JVM has loaded, once the site is ready. */
final class StartupArchiveBuilder {
    private static final long DISK_NEEDED = 1L << 30;
    private static final long MEMORY_NEEDED = 1_400L << 20;

    /** Tools such as tar, Borg and restic can skip a directory that has this file. */
    private static final String CACHE_TAG = "Signature: 8a477f597d28d172789f06886806bc55\n";

    private StartupArchiveBuilder() {}

    /** The cache must never take the disk space or the memory that the site needs. */
    static boolean hasEnoughDiskAndMemory(StartupCache cache) throws IOException {
        return Files.getFileStore(cache.directory()).getUsableSpace() >= DISK_NEEDED
                && ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                                .getTotalMemorySize()
                        >= MEMORY_NEEDED;
    }

    /** Without this, a site that restarts repeatedly and never becomes ready would fill the cache with class lists. */
    static void deleteRecordingOnExit() {
        recording().ifPresent(file -> file.toFile().deleteOnExit());
    }

    private static Optional<Path> recording() {
        return StartupCacheOption.currentFile(StartupCacheOption.RECORD);
    }

    /** Does nothing unless this JVM was started to record its classes. A failure only makes the next start-up slower. */
    static void buildIfRecording(Settings settings) throws InterruptedException {
        Optional<Path> recording = recording();
        try {
            Optional<StartupCache> cache =
                    recording.isPresent() ? StartupCacheOption.openConfiguredCache() : Optional.empty();
            if (cache.isPresent() && recording.get().startsWith(cache.get().directory())) {
                // Requests a page, so that the classes that it needs are in the archive too.
                HealthCommand.respondsOk(settings, "");
                buildIfLockAcquired(cache.get(), recording.get());
            }
        } catch (IOException | RuntimeException e) {
            Logger.getLogger(StartupArchiveBuilder.class.getName())
                    .log(Level.CONFIG, "The start-up cache was not built", e);
        }
    }

    private static void buildIfLockAcquired(StartupCache cache, Path recording)
            throws IOException, InterruptedException {
        try (FileChannel lock = FileChannel.open(cache.directory().resolve("commonplace.lock"), CREATE, WRITE)) {
            if (lock.tryLock() != null && cache.archive().isEmpty()) {
                build(cache, recording);
            }
        } finally {
            Files.deleteIfExists(recording);
        }
    }

    private static void build(StartupCache cache, Path recording) throws IOException, InterruptedException {
        String fingerprint = cache.fingerprint();
        String recorded = Files.readString(recording, ISO_8859_1);
        cache.deleteAllExcept(recording);
        if (cache.directory().endsWith("cache")) {
            Files.writeString(cache.directory().resolve("CACHEDIR.TAG"), CACHE_TAG);
        }
        // The JVM is still adding to its list, so the last line may be incomplete.
        Path classes = Files.writeString(
                cache.newTemporaryFile(), recorded.substring(0, recorded.lastIndexOf('\n') + 1), ISO_8859_1);
        Path archive = cache.newTemporaryFile();
        try {
            if (dump(classes, archive) != 0) {
                throw new IOException("The JVM could not write " + archive);
            }
            Files.move(
                    classes, cache.directory().resolve(ClassPreloader.CLASS_LIST_FILE), StandardCopyOption.ATOMIC_MOVE);
            cache.install(archive, fingerprint);
        } finally {
            Files.deleteIfExists(classes);
            Files.deleteIfExists(archive);
        }
    }

    private static int dump(Path classes, Path archive) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        if (Files.isExecutable(Path.of("/usr/bin/nice"))) {
            command.add("/usr/bin/nice");
        }
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Distribution.file("server-config/payara-micro/jvm.options"),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                StartupCacheOption.USE + archive,
                "-cp",
                Distribution.file("lib/launcher.jar").toString()));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        // These variables may set an agent or a debugger port that is meant only for the server.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        Process process = builder.start();
        preferAsOomVictim(process);
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        } catch (IllegalStateException alreadyStopping) {
            process.destroyForcibly();
        }
        return process.waitFor();
    }

    /** Asks Linux to kill this process, and not the site or its database, if memory runs out. */
    private static void preferAsOomVictim(Process process) {
        try {
            Files.writeString(Path.of("/proc/" + process.pid() + "/oom_score_adj"), "1000", WRITE);
        } catch (IOException notLinux) {
            // Other systems have no such setting.
        }
    }
}
