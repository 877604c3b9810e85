package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import org.commonplace.web.BearerTokenAuthenticator;

/** Disables caching and allows cross-origin requests (CORS) from any site, which is safe because the API ignores cookies. */
@ApiBinding
@ApplicationScoped
public class ApiHeadersFilter implements ContainerResponseFilter {

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
        BearerTokenAuthenticator.allowAnyOrigin(request, response);
    }
}
