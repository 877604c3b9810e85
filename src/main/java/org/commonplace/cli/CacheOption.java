package org.commonplace.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.commonplace.core.settings.CacheSettings;
import org.commonplace.core.settings.LocalSettings;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;

/**
 * Prints the JVM option with which {@code serve} uses the start-up cache, or records the classes for a new one. The script
 * runs this in a JVM of its own, because a running JVM cannot take an archive, and goes on without the option if this fails.
 */
public final class CacheOption {
    static final String USE = "-XX:SharedArchiveFile=";
    static final String RECORD = "-XX:DumpLoadedClassList=";

    private CacheOption() {}

    /** Takes the words of {@code JAVA_OPTS}, which may hold settings. */
    public static void main(String[] javaOptions) throws IOException {
        for (String option : javaOptions) {
            if (option.startsWith("-Dcommonplace.") && option.contains("=")) {
                System.setProperty(option.substring(2, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
            }
        }
        Optional<StartupCache> cache = chosenCache();
        if (cache.isPresent()) {
            System.out.println(forCache(cache.get()));
        }
    }

    /** The cache's file that this JVM was started with, under {@link #USE} or {@link #RECORD}. */
    static Optional<Path> given(String option) {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.startsWith(option))
                .map(argument -> Path.of(argument.substring(option.length())))
                .filter(StartupCache::isOwn)
                .findFirst();
    }

    static Optional<StartupCache> chosenCache() throws IOException {
        SettingSource source = LocalSettings.source();
        Optional<Path> directory =
                CacheSettings.read(source, Settings.read(source)).directory();
        return directory.isPresent() ? StartupCache.open(directory.get()) : Optional.empty();
    }

    /** Empty for a cache that has no archive and cannot be written. */
    static String forCache(StartupCache cache) throws IOException {
        Optional<Path> archive = cache.archive();
        if (archive.isPresent()) {
            return USE + archive.get();
        }
        return Files.isWritable(cache.directory()) && ArchiveBuilder.hasRoom(cache)
                ? RECORD + cache.newTemporaryFile()
                : "";
    }
}
