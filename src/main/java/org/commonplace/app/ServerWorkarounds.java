package org.commonplace.app;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;

/** Workarounds in Java for individual application servers. The others are in each server's descriptor in {@code WEB-INF}. */
public final class ServerWorkarounds {

    /** Disables WADL, with which Jersey would publish a description of every route. */
    static final Map<String, Object> JAX_RS_PROPERTIES = Map.of("jersey.config.server.wadl.disableWadl", true);

    static final String HEALTH = "/health";
    static final String METRICS = "/metrics";
    static final String OPENAPI = "/openapi";

    private ServerWorkarounds() {}

    /** Hides the status pages that Payara adds, without authentication, to the application at the root. */
    @WebFilter({HEALTH + "/*", METRICS + "/*", OPENAPI + "/*"})
    public static class HideStatusPagesFilter extends HttpFilter {
        @Override
        protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    /** Starts the pages first: Krazo's providers need {@code @Context} fields, which Payara 7 fills only in the first application to start. */
    @WebListener
    public static class SiteStartsFirstListener implements ServletContextListener {
        @Override
        public void contextInitialized(ServletContextEvent event) {
            event.getServletContext().getServletRegistrations().forEach((name, servlet) -> {
                if (String.valueOf(servlet.getClassName()).contains(".jersey.")
                        && servlet instanceof ServletRegistration.Dynamic jersey) {
                    jersey.setLoadOnStartup(name.equals(SiteApplication.class.getName()) ? 1 : 2);
                }
            });
        }
    }
}
