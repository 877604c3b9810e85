package org.commonplace.app;

import java.util.List;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.Registration;

/** Chooses the blueprints that the settings switch on, at the prefixes and subdomains that they give. */
final class EnabledBlueprints {
    private EnabledBlueprints() {}

    static List<Registration> of(Settings settings) {
        Catalog catalog = Catalog.load();
        return catalog.select(settings.blueprints().chosen(catalog.names()).orElseGet(catalog::defaults)).stream()
                .map(registration -> registration.name().equals("api")
                        ? registration
                        : withConfiguredAddress(registration, settings))
                .toList();
    }

    private static Registration withConfiguredAddress(Registration registration, Settings settings) {
        String name = registration.name();
        String subdomain = settings.blueprints().subdomain(name).orElse(registration.subdomain());
        if (!subdomain.isEmpty() && settings.publicUrl().isEmpty()) {
            throw new SetupException(
                    "COMMONPLACE_PUBLIC_URL is missing: blueprint '%s' is on a subdomain, which needs the site's own address."
                            .formatted(name));
        }
        return registration
                .at(settings.blueprints().prefix(name).orElse(registration.prefix()))
                .on(subdomain);
    }
}
