package org.commonplace.core.settings.local;

import java.util.Map;
import java.util.Optional;
import org.commonplace.core.settings.ExtensionFolder;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;

/** Reads the settings for the command line, from the same sources and in the same order as MicroProfile Config does for the site. */
public final class LocalSettings {
    private LocalSettings() {}

    public static Settings read() {
        return Settings.read(source());
    }

    public static ExtensionFolder extensionFolder() {
        return ExtensionFolder.read(source(), read());
    }

    public static SettingSource source() {
        Map<String, String> dotEnv = DotEnvParser.read(DotEnvParser.FILE);
        return new SettingSource(property -> Optional.ofNullable(System.getProperty(property))
                .or(() -> Optional.ofNullable(System.getenv(SettingSource.variableOf(property))))
                .or(() -> Optional.ofNullable(dotEnv.get(SettingSource.variableOf(property)))));
    }
}
