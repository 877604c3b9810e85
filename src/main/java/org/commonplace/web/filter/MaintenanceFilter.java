package org.commonplace.web.filter;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.util.Locale;
import org.commonplace.core.database.MaintenanceLock;
import org.commonplace.core.i18n.Translator;
import org.commonplace.web.error.ServerErrorServlet;

/** Rejects requests with a 503 while the site is being restored. It is a servlet filter, so that it also covers sending the response body. */
@ApplicationScoped
public class MaintenanceFilter extends HttpFilter {
    @Inject
    MaintenanceLock maintenanceLock;

    @Inject
    Translator translator;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!maintenanceLock.tryEnter()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "10");
            // The member's and the site's languages are in the database, which is being replaced.
            Locale language = translator
                    .match(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE))
                    .orElse(Locale.ENGLISH);
            ServerErrorServlet.send(
                    request,
                    request.getRequestURI(),
                    response,
                    503,
                    translator.translate(
                            msg("The site is being restored from a backup. Try again in a moment"), language));
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            maintenanceLock.leave();
        }
    }
}
