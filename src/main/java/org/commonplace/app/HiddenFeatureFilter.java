package org.commonplace.app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.commonplace.blueprints.main.ErrorPageExceptionMapper;
import org.commonplace.core.Refusal;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Route;
import org.commonplace.web.feature.Features;

/** Answers 404 for the pages of a hidden blueprint. It throws nothing, because the blueprint's own mapper might redirect to its own page. */
@ApplicationScoped
public class HiddenFeatureFilter implements ContainerRequestFilter {
    @Inject
    Exchange exchange;

    @Inject
    Features features;

    @Inject
    ErrorPageExceptionMapper errorPage;

    @Override
    public void filter(ContainerRequestContext request) {
        if (exchange.route().map(Route::resource).filter(features::isHidden).isPresent()) {
            request.abortWith(errorPage.toResponse(new Refusal.Missing()));
        }
    }
}
