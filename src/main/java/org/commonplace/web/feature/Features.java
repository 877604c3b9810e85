package org.commonplace.web.feature;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.commonplace.core.site.SitePolicy;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.Registry;

/** The enabled blueprints that an admin can hide. A hidden one behaves as if it were switched off, and its data is kept. */
@ApplicationScoped
public class Features {
    @Inject
    Registry registry;

    @Inject
    SitePolicyService policies;

    private List<Feature> all = List.of();

    public record Feature(Blueprint blueprint, Set<Class<?>> parts) {
        public String name() {
            return blueprint.name();
        }
    }

    @PostConstruct
    void collect() {
        Catalog catalog = Catalog.load();
        Set<Class<?>> registered = registry.allParts();
        all = catalog.blueprints().stream()
                .filter(blueprint -> blueprint.activation() != Blueprint.Activation.ALWAYS)
                .map(blueprint -> new Feature(blueprint, Set.copyOf(catalog.partsOf(blueprint.name()))))
                .filter(feature -> feature.parts().stream().anyMatch(registered::contains))
                .toList();
    }

    public List<Feature> all() {
        return all;
    }

    /** Whether a resource, a kind or another part belongs to a hidden blueprint. */
    public boolean isHidden(Class<?> part) {
        // The policy is read only if it can matter, so that signing in and the health check do not depend on it.
        return all.stream()
                .anyMatch(feature -> feature.parts().contains(part)
                        && policies.current().hiddenBlueprints().contains(feature.name()));
    }

    /** Like {@link #isHidden(Class)}, under a policy that the caller has already read. */
    public boolean isHidden(Class<?> part, SitePolicy policy) {
        return all.stream()
                .anyMatch(feature -> policy.hiddenBlueprints().contains(feature.name())
                        && feature.parts().contains(part));
    }
}
