package org.commonplace.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.settings.CacheSettings;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.local.LocalSettings;

/**
 * Prints the JVM option that makes {@code serve} use the start-up cache, or record the classes for a new one. The script runs this in
 * a separate JVM, because a running JVM cannot load an archive. If this fails, the script continues without the option.
 */
public final class StartupCacheOption {
    static final String USE = "-XX:SharedArchiveFile=";
    static final String RECORD = "-XX:DumpLoadedClassList=";

    private StartupCacheOption() {}

    /** The arguments are the options in {@code JAVA_OPTS}, which may contain settings. */
    public static void main(String[] javaOptions) throws IOException {
        for (String option : javaOptions) {
            if (option.startsWith("-Dcommonplace.") && option.contains("=")) {
                System.setProperty(option.substring(2, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
            }
        }
        Optional<StartupCache> cache = allowArchive(javaOptions) ? openConfiguredCache() : Optional.empty();
        if (cache.isPresent()) {
            System.out.println(forCache(cache.get()));
        }
    }

    /** JDK 17 can crash if it loads a class from the archive while a flight recording starts. */
    static boolean allowArchive(String... javaOptions) {
        return Stream.of(javaOptions).noneMatch(option -> option.startsWith("-XX:StartFlightRecording"));
    }

    /** Returns the cache file that this JVM was started with, for the option {@link #USE} or {@link #RECORD}. */
    static Optional<Path> currentFile(String option) {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.startsWith(option))
                .map(argument -> Path.of(argument.substring(option.length())))
                .filter(StartupCache::isCacheFile)
                .findFirst();
    }

    static Optional<StartupCache> openConfiguredCache() throws IOException {
        SettingSource source = LocalSettings.source();
        Optional<Path> directory =
                CacheSettings.read(source, Settings.read(source)).directory();
        return directory.isPresent() ? StartupCache.open(directory.get()) : Optional.empty();
    }

    /** Returns the JVM option, or an empty string if the cache has no archive and none can be built. */
    static String forCache(StartupCache cache) throws IOException {
        Optional<Path> archive = cache.archive();
        if (archive.isPresent()) {
            return USE + archive.get();
        }
        return Files.isWritable(cache.directory()) && StartupArchiveBuilder.hasEnoughDiskAndMemory(cache)
                ? RECORD + cache.newTemporaryFile()
                : "";
    }
}
