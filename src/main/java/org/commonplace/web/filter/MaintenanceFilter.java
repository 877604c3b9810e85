package org.commonplace.web.filter;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import org.commonplace.core.database.MaintenanceLock;
import org.commonplace.web.error.ServerErrorServlet;

/** Rejects requests with a 503 while the site is being restored. It is a servlet filter, so that it also covers sending the response body. */
@ApplicationScoped
public class MaintenanceFilter extends HttpFilter {
    @Inject
    MaintenanceLock maintenanceLock;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!maintenanceLock.tryEnter()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "10");
            ServerErrorServlet.send(
                    request,
                    request.getRequestURI(),
                    response,
                    503,
                    "The site is being restored from a backup. Try again in a moment");
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            maintenanceLock.leave();
        }
    }
}
