package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import org.commonplace.core.Refusal;
import org.commonplace.kit.Exchange;
import org.commonplace.web.CurrentUser;

/** Lets only admins in, after the application's own guard has dealt with strangers. Its answers hold links that no cache should keep. */
@Admin
@ApplicationScoped
public class AdminGuard implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    CurrentUser current;

    @Inject
    Exchange exchange;

    @Override
    public void filter(ContainerRequestContext request) {
        if (exchange.route().isPresent() && !current.viewer().isAdmin()) {
            throw new Refusal.Denied("Only an admin can do this");
        }
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
    }
}
