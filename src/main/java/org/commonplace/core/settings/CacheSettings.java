package org.commonplace.core.settings;

import java.nio.file.Path;
import java.util.Optional;

/** The directory of the start-up cache that {@code serve} uses. It is empty if the cache is off. */
public record CacheSettings(Optional<Path> directory) {

    /** The cache is off by default for an in-memory site, because that has no data directory. */
    public static CacheSettings read(SettingSource source, Settings site) {
        return new CacheSettings(source.parsed("CACHE", "a directory, or off", CacheSettings::parse)
                .orElseGet(() -> site.database().isInMemory()
                        ? Optional.empty()
                        : Optional.of(site.data().resolve("cache"))));
    }

    private static Optional<Path> parse(String text) {
        return text.equalsIgnoreCase("off")
                ? Optional.empty()
                : Optional.of(Path.of(text).toAbsolutePath().normalize());
    }
}
