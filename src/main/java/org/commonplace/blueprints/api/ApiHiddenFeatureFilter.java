package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.commonplace.web.feature.HiddenFeatureFilter;

/** Runs {@link HiddenFeatureFilter} as a hook of the API's blueprint, where it can follow the token check. */
@ApiBinding
@ApplicationScoped
public class ApiHiddenFeatureFilter implements ContainerRequestFilter {
    @Inject
    HiddenFeatureFilter hiddenFeatures;

    @Override
    public void filter(ContainerRequestContext request) {
        hiddenFeatures.filter(request);
    }
}
