package org.commonplace.web.filter;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.commonplace.kit.Exchange;
import org.commonplace.web.request.QueryParameters;
import org.commonplace.web.request.UrlEncodedParser;

/** Rejects a URL whose path or query does not decode to valid text, so that resources do not have to check. */
@ApplicationScoped
public class UrlValidationFilter implements ContainerRequestFilter {
    @Inject
    Exchange exchange;

    @Inject
    QueryParameters query;

    @Override
    public void filter(ContainerRequestContext request) {
        UrlEncodedParser.decode(exchange.path(), msg("The address"));
        query.all();
    }
}
