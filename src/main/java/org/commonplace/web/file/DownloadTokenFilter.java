package org.commonplace.web.file;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Route;
import org.commonplace.web.BearerTokenAuthenticator;

/** Accepts bearer tokens and cross-origin requests on the routes marked {@link Download}. */
@ApplicationScoped
public class DownloadTokenFilter implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    Exchange exchange;

    @Inject
    BearerTokenAuthenticator authenticator;

    /** Ignores authorization schemes other than Bearer, because they may be meant for a proxy in front of the site. */
    @Override
    public void filter(ContainerRequestContext request) {
        String header = requireNonNullElse(request.getHeaderString(HttpHeaders.AUTHORIZATION), "");
        if (header.matches("(?i)bearer\\b.*") && isDownload(exchange.route()) && !authenticator.authenticate(request)) {
            throw new NotAuthorizedException(BearerTokenAuthenticator.INVALID_TOKEN_MESSAGE, "Bearer");
        }
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        boolean preflight = request.getMethod().equals(HttpMethod.OPTIONS);
        if (isDownload(preflight ? exchange.routeForGet() : exchange.route())) {
            BearerTokenAuthenticator.allowAnyOrigin(request, response);
        }
    }

    private static boolean isDownload(Optional<Route> route) {
        return route.filter(found -> found.isMarked(Download.class)).isPresent();
    }
}
