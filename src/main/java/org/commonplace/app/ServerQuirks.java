package org.commonplace.app;

import jakarta.servlet.FilterChain;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/** What the Java code says to one server only. The rest is in each server's descriptor in {@code WEB-INF}. */
public final class ServerQuirks {

    /** Jersey would publish a description of every route. */
    static final Map<String, Object> JAX_RS_PROPERTIES = Map.of("jersey.config.server.wadl.disableWadl", true);

    private ServerQuirks() {}

    /** Payara adds its status pages to whichever application is at the root, open to all. */
    @WebFilter({"/health/*", "/metrics/*", "/openapi/*"})
    public static class NoStatusPages extends HttpFilter {
        @Override
        protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }
}
