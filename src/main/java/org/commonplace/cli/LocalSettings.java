package org.commonplace.cli;

import java.util.Map;
import java.util.Optional;
import org.commonplace.core.settings.DotEnv;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;

/** Reads the same sources in the same order as MicroProfile Config, which the site itself will ask. */
final class LocalSettings {

    private LocalSettings() {}

    static Settings read() {
        Map<String, String> dotEnv = DotEnv.read(DotEnv.FILE);
        return Settings.read(new SettingSource(property -> Optional.ofNullable(System.getProperty(property))
                .or(() -> Optional.ofNullable(System.getenv(SettingSource.variableOf(property))))
                .or(() -> Optional.ofNullable(dotEnv.get(SettingSource.variableOf(property))))));
    }
}
