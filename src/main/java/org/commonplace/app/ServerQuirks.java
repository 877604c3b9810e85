package org.commonplace.app;

import jakarta.servlet.FilterChain;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/** Closes what one server adds to the site unasked. The rest is in each server's descriptor in {@code WEB-INF}. */
public final class ServerQuirks {

    /** Jersey would publish a description of every route. */
    static final Map<String, Object> JAX_RS_PROPERTIES = Map.of("jersey.config.server.wadl.disableWadl", true);

    static final String HEALTH = "/health";
    static final String METRICS = "/metrics";
    static final String OPENAPI = "/openapi";

    private ServerQuirks() {}

    /** Payara adds its status pages to whichever application is at the root, open to all. */
    @WebFilter({HEALTH + "/*", METRICS + "/*", OPENAPI + "/*"})
    public static class NoStatusPages extends HttpFilter {
        @Override
        protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }
}
