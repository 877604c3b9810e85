package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import org.commonplace.web.Tokens;

/** Disables caching and allows cross-origin requests (CORS) from any site, which is safe because the API ignores cookies. */
@Api
@ApplicationScoped
public class ApiHeaders implements ContainerResponseFilter {

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
        Tokens.allowAnyOrigin(request, response);
    }
}
