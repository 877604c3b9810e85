package org.commonplace.web.appearance;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.commonplace.kit.Exchange;

/** Serves the logo and the style sheets on a blueprint's subdomain too, because its pages may not load them from the main host. */
@WebFilter("/appearance/*")
public class AppearanceOnSubdomainsFilter extends HttpFilter {
    @Inject
    Exchange exchange;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        exchange.reroute(exchange.path());
        chain.doFilter(request, response);
    }
}
