package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Route;
import org.commonplace.web.error.ErrorBody;
import org.commonplace.web.feature.Features;

/** Answers 404 for the API of a hidden blueprint. It follows the token check, so that a private site does not reveal its features. */
@ApiBinding
@ApplicationScoped
public class ApiHiddenFeatureFilter implements ContainerRequestFilter {
    @Inject
    Exchange exchange;

    @Inject
    Features features;

    @Override
    public void filter(ContainerRequestContext request) {
        if (exchange.route().map(Route::resource).filter(features::isHidden).isPresent()) {
            request.abortWith(
                    ErrorBody.of(ErrorBody.nameOf(404)).toResponse(404).build());
        }
    }
}
