package org.commonplace.testing;

import java.util.Map;
import java.util.Optional;
import org.commonplace.app.Factory;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.Registry;

/** Creates settings and route registries for tests that need no server. */
public final class SampleConfig {

    private SampleConfig() {}

    public static Settings settings(Map<String, String> byShortName) {
        return Settings.read(new SettingSource(property -> Optional.ofNullable(
                byShortName.get(SettingSource.variableOf(property).replace("COMMONPLACE_", "")))));
    }

    public static Registry registry() {
        return Factory.create(settings(Map.of()));
    }

    /** Returns a registry that also has the blueprints that are off by default. */
    public static Registry fullRegistry() {
        return Factory.create(settings(Map.of("BLUEPRINTS", allBlueprints())));
    }

    public static String allBlueprints() {
        return String.join(",", Catalog.load().names());
    }
}
