package org.commonplace.web.request;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.settings.Settings;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Mount;
import org.commonplace.kit.Registry;

/** Lists the base URLs of the site: the public URL and its subdomains. */
@ApplicationScoped
public class SiteHosts {
    @Inject
    Settings settings;

    @Inject
    Registry registry;

    private List<BaseUrl> configured;

    @PostConstruct
    void collect() {
        configured = settings.publicUrl().map(BaseUrl::of).stream()
                .flatMap(base -> Stream.concat(
                                Stream.of(""), registry.mounts().stream().map(Mount::subdomain))
                        .distinct()
                        .map(base::on))
                .toList();
    }

    /** Returns the base URLs, with the main host first. The list is empty if no public URL is set. */
    public List<BaseUrl> configured() {
        return configured;
    }
}
