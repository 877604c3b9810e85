package org.commonplace.kit.runtime;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import java.util.Set;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Match;

/** Rewrites the request's URL from the mounted path to the route's declared {@code @Path}, and rejects URLs that match no route. */
@PreMatching
@ApplicationScoped
public class MountFilter implements ContainerRequestFilter {
    @Inject
    Exchange exchange;

    @Inject
    HookRunner hookRunner;

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        Match match = exchange.match();
        if (match instanceof Match.Found found) {
            String base = request.getUriInfo().getBaseUri().toString().replaceFirst("/$", "");
            String query = exchange.query();
            String path = found.declaredPath().isEmpty() ? "/" : found.declaredPath();
            request.setRequestUri(URI.create(base + path + (query.isEmpty() ? "" : "?" + query)));
        } else if (match instanceof Match.Missed missed && hookRunner.before(request)) {
            handleUnmatched(request, missed.allowed());
        }
    }

    private static void handleUnmatched(ContainerRequestContext request, Set<String> allowed) {
        if (allowed.isEmpty()) {
            throw new NotFoundException();
        }
        Response.ResponseBuilder response = Response.noContent().header(HttpHeaders.ALLOW, String.join(", ", allowed));
        if (!request.getMethod().equals(HttpMethod.OPTIONS)) {
            throw new NotAllowedException(
                    response.status(Response.Status.METHOD_NOT_ALLOWED).build());
        }
        request.abortWith(response.build());
    }
}
