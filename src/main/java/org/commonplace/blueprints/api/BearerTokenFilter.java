package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import org.commonplace.web.BearerTokenAuthenticator;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.SecondFactorRule;
import org.commonplace.web.error.ErrorBody;

/** Authenticates API requests by bearer token only. Cookies are ignored, so the API needs no CSRF token. */
@ApiBinding
@ApplicationScoped
public class BearerTokenFilter implements ContainerRequestFilter {
    @Inject
    BearerTokenAuthenticator authenticator;

    @Inject
    CurrentUser current;

    @Inject
    SecondFactorRule secondFactor;

    @Override
    public void filter(ContainerRequestContext request) {
        String header = request.getHeaderString(HttpHeaders.AUTHORIZATION);
        if (header != null && !header.isBlank()) {
            if (!authenticator.authenticate(request)) {
                rejectUnauthorized(request, BearerTokenAuthenticator.INVALID_TOKEN_MESSAGE);
            } else if (secondFactor.refusesRequest()) {
                request.abortWith(
                        ErrorBody.of("Second factor required").toResponse(403).build());
            }
        } else if (current.needsSignIn()) {
            rejectUnauthorized(request, "Token required");
        }
    }

    private static void rejectUnauthorized(ContainerRequestContext request, String error) {
        request.abortWith(ErrorBody.of(error).toResponse(401).build());
    }
}
