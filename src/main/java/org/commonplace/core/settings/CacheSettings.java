package org.commonplace.core.settings;

import java.nio.file.Path;
import java.util.Optional;

/** Where {@code serve} keeps its start-up cache. Empty if it keeps none. */
public record CacheSettings(Optional<Path> directory) {

    /** A site in memory has no data directory for the default to be in. */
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
