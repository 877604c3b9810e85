package org.commonplace.web.filter;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import org.commonplace.core.database.SqlStatementCounter;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;

/** Outside production, reports in headers how many SQL statements a request ran, and how many of them its templates ran. */
@RequestScoped
public class SqlCountHeaderFilter implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    Settings settings;

    private long countAtStart = -1;
    private long countAtRendering = -1;

    public void renderingStarts() {
        countAtRendering = SqlStatementCounter.current();
    }

    @Override
    public void filter(ContainerRequestContext request) {
        countAtStart = SqlStatementCounter.current();
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (countAtStart >= 0 && settings.profile() != Profile.PRODUCTION) {
            response.getHeaders()
                    .add("Server-Timing", "queries;desc=" + (SqlStatementCounter.current() - countAtStart));
            if (countAtRendering >= 0) {
                response.getHeaders().add("X-Template-Queries", SqlStatementCounter.current() - countAtRendering);
            }
        }
    }
}
