package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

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

/** Rejects non-admins, after the application's filter has handled anonymous visitors. Disables caching: responses hold secret links. */
@AdminBinding
@ApplicationScoped
public class AdminOnlyFilter implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    CurrentUser current;

    @Inject
    Exchange exchange;

    @Override
    public void filter(ContainerRequestContext request) {
        if (exchange.route().isPresent() && !current.viewer().isAdmin()) {
            throw new Refusal.Denied(msg("Only an admin can do this"));
        }
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
    }
}
