package org.commonplace.web.feature;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Route;

/** Answers 404 for the routes of a hidden blueprint. It must run after the check for sign-in, so that a private site reveals nothing. */
@ApplicationScoped
public class HiddenFeatureFilter implements ContainerRequestFilter {
    @Inject
    Exchange exchange;

    @Inject
    Features features;

    @Override
    public void filter(ContainerRequestContext request) {
        if (exchange.route().map(Route::resource).filter(features::isHidden).isPresent()) {
            throw new NotFoundException();
        }
    }
}
