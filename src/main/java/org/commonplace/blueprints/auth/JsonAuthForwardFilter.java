package org.commonplace.blueprints.auth;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Registry;
import org.commonplace.web.json.JsonBodyParser;

/** Forwards JSON posts and OPTIONS requests for the sign-up and sign-in URLs to the API, where all of the API's rules apply. */
@WebFilter({"/auth/register", "/auth/register/", "/auth/login", "/auth/login/"})
public class JsonAuthForwardFilter extends HttpFilter {
    @Inject
    Registry registry;

    @Inject
    Exchange exchange;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean json = request.getMethod().equals(HttpMethod.POST) && JsonBodyParser.isJson(request.getContentType());
        if (!json && !request.getMethod().equals(HttpMethod.OPTIONS)) {
            chain.doFilter(request, response);
            return;
        }
        String endpoint = exchange.path().contains("register") ? "api.v2.createUser" : "api.v2.createToken";
        String path = registry.routes(endpoint).get(0).path();
        exchange.reroute(path);
        request.getRequestDispatcher(path).forward(request, response);
    }
}
