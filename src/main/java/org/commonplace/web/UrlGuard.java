package org.commonplace.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.commonplace.kit.Exchange;

/** Refuses an address that does not decode to text, so that no resource has to. */
@ApplicationScoped
public class UrlGuard implements ContainerRequestFilter {
    @Inject
    Exchange exchange;

    @Inject
    Query query;

    @Override
    public void filter(ContainerRequestContext request) {
        UrlEncoded.decode(exchange.path(), "The address");
        query.all();
    }
}
