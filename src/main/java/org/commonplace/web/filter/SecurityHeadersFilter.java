package org.commonplace.web.filter;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.commonplace.kit.SiteAddress;
import org.commonplace.web.request.SiteHosts;

/** Adds security headers to every response. It is a servlet filter, so that static files and the server's own errors get them too. */
@ApplicationScoped
public class SecurityHeadersFilter extends HttpFilter {
    @Inject
    SiteHosts hosts;

    @Inject
    SiteAddress address;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        // Browsers apply form-action to the redirect after a form, which may lead to another of the site's hosts.
        response.setHeader(
                "Content-Security-Policy",
                "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'"
                        + hosts.configured().stream()
                                .map(base -> " " + base.origin())
                                .collect(joining()));
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        // An unlisted entry's URL contains its secret key, which must not leak to the sites that it links to.
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        if (address.base().isSecure()) {
            response.setHeader("Strict-Transport-Security", "max-age=15552000");
        }
        chain.doFilter(request, response);
    }
}
