package org.commonplace.core.settings;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;

/** The settings about blueprints, which can be read only once the blueprints' names are known. */
@ExtensionApi
public final class BlueprintSettings {
    private final SettingSource source;

    BlueprintSettings(SettingSource source) {
        this.source = source;
    }

    /** Returns the blueprints that the operator has enabled, or empty if the setting is not set. */
    public Optional<List<String>> chosen(Collection<String> known) {
        return source.list("BLUEPRINTS", String.join(", ", known), name -> {
            SettingSource.require(known.contains(name));
            return name;
        });
    }

    public Optional<String> prefix(String blueprint) {
        return source.matching(
                name(blueprint, "PREFIX"), "a path such as /journal", "/|/?[\\w~-][\\w.~-]*(/[\\w~-][\\w.~-]*)*/?");
    }

    public Optional<String> subdomain(String blueprint) {
        return source.matching(
                name(blueprint, "SUBDOMAIN"),
                "a host name's first part, such as journal",
                "(?i)[a-z0-9-]+(\\.[a-z0-9-]+)*");
    }

    private static String name(String blueprint, String setting) {
        return "BLUEPRINT_" + blueprint.toUpperCase(Locale.ROOT) + "_" + setting;
    }
}
