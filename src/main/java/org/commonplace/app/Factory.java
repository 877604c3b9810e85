package org.commonplace.app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.kit.App;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.Registration;
import org.commonplace.kit.Registry;
import org.commonplace.web.file.DownloadTokenFilter;
import org.commonplace.web.filter.SqlCountHeaderFilter;
import org.commonplace.web.filter.UrlValidationFilter;
import org.commonplace.web.page.DuplicateSubmitFilter;
import org.commonplace.web.page.Page;
import org.commonplace.web.page.PageAccessFilter;
import org.commonplace.web.page.SubmittedForm;
import org.commonplace.web.session.SessionFilter;

/** Builds the whole site from its settings, like Flask's {@code create_app}. */
@ExtensionApi
@ApplicationScoped
public class Factory {

    @Produces
    @Singleton
    public static Registry create(Settings settings) {
        App site = App.at(SiteApplication.PATH)
                .add(
                        SqlCountHeaderFilter.class,
                        SubmittedForm.class,
                        SessionFilter.class,
                        DownloadTokenFilter.class,
                        UrlValidationFilter.class,
                        PageAccessFilter.class,
                        DuplicateSubmitFilter.class,
                        Page.class)
                .reserve(ServerWorkarounds.HEALTH, ServerWorkarounds.METRICS, ServerWorkarounds.OPENAPI);
        App api = App.at(ApiApplication.PATH).add(SqlCountHeaderFilter.class, UrlValidationFilter.class);

        Catalog catalog = Catalog.load();
        List<String> chosen = settings.blueprints().chosen(catalog.names()).orElseGet(catalog::defaults);
        for (Registration registration : catalog.select(chosen)) {
            if (registration.name().equals("api")) {
                api.register(registration);
            } else {
                site.register(withConfiguredAddress(registration, settings));
            }
        }
        return Registry.of(site, api);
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

    /** Lists the classes of an {@code Application}. It uses a CDI lookup, because a server may ask before it has injected anything. */
    static Set<Class<?>> applicationClasses(String path, Set<Class<?>> kitProviders, Class<?>... ownProviders) {
        Set<Class<?>> classes =
                new HashSet<>(CDI.current().select(Registry.class).get().resources(path));
        classes.addAll(kitProviders);
        classes.addAll(List.of(ownProviders));
        return classes;
    }
}
