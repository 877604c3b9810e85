package org.commonplace.kit;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HttpMethod;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routing state of the current request: its path, subdomain, mount and route. */
@RequestScoped
public class Exchange {
    @Inject
    Registry registry;

    @Inject
    SiteAddress address;

    @Inject
    HttpServletRequest request;

    private String path = "";
    private String subdomain = "";
    private @Nullable Match match;

    @PostConstruct
    void readRequest() {
        path = "/"
                + request.getRequestURI()
                        .substring(request.getContextPath().length())
                        .replaceFirst("^/", "");
        String host = address.requestedHost();
        String domain = "." + address.base().host();
        subdomain = registry.mounts().stream()
                .map(Mount::subdomain)
                .filter(name -> !name.isEmpty() && host.equals(name + domain))
                .findFirst()
                .orElse("");
    }

    /** Serves the request as if it had asked for another path. Call it before the request reaches JAX-RS. */
    public void reroute(String otherPath) {
        path = otherPath;
        subdomain = "";
        match = null;
    }

    /** Returns the encoded query without the question mark. Characters that browsers send raw but a URI forbids are escaped. */
    public String query() {
        return UrlPaths.escapeUnsafeCharacters(requireNonNullElse(request.getQueryString(), ""));
    }

    public Match match() {
        if (match == null) {
            match = registry.match(request.getMethod(), subdomain, path);
        }
        return match;
    }

    public Mount mount() {
        return match().mount();
    }

    /** Returns the matched route, or empty if the response will be a 404 or 405. */
    public Optional<Route> route() {
        return routeOf(match());
    }

    /** The route that a GET of this request's path would find. */
    public Optional<Route> routeForGet() {
        return routeOf(
                request.getMethod().equals(HttpMethod.GET) ? match() : registry.match(HttpMethod.GET, subdomain, path));
    }

    private static Optional<Route> routeOf(Match match) {
        return match instanceof Match.Found found ? Optional.of(found.route()) : Optional.empty();
    }

    public Scopes scopes() {
        return registry.scopes(match());
    }

    /** The percent-encoded path below the context path as the visitor sent it, which {@code UriInfo} does not keep. */
    public String path() {
        return path;
    }

    public String subdomain() {
        return subdomain;
    }
}
