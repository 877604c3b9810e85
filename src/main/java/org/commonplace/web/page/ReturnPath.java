package org.commonplace.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.kit.SiteAddress;
import org.commonplace.kit.UrlPaths;
import org.commonplace.web.request.SiteHosts;

/** Passes a visitor's destination through the sign-in form, and redirects to it only if it is on this site. */
@ApplicationScoped
public class ReturnPath {
    private static final Pattern UNSAFE = Pattern.compile("[^\\w.~!$&'()*+,;=:@/?#%-]|%(?!\\p{XDigit}{2})|#(?=.*#)");
    private static final Pattern DOT_SEGMENT = Pattern.compile("(?i)^[^?#]*/(\\.|%2e){2}([/?#]|$)");

    @Inject
    Links links;

    @Inject
    Exchange exchange;

    @Inject
    SiteAddress address;

    @Inject
    SiteHosts hosts;

    /** Links to the sign-in page, which will redirect back to the current page. */
    public Link signInAndReturn() {
        return links.to("auth.login").query("next", currentUrl().orElse(null));
    }

    /** Returns this request's URL, for a form's {@code next} field. It is empty if the URL has no GET route to return to. */
    public Optional<String> currentUrl() {
        String here = exchange.subdomain().isEmpty()
                ? links.current().href()
                : links.current().absolute();
        String query = exchange.query();
        return Optional.of(here + (query.isEmpty() ? "" : "?" + query))
                .filter(address -> exchange.routeForGet().isPresent());
    }

    /** A redirect to the target if it is on this site, and otherwise to the home page. */
    public Response redirectTo(String next) {
        List<BaseUrl> bases = hosts.configured().isEmpty() ? List.of(address.base()) : hosts.configured();
        return resolve(next, bases)
                .map(url -> Response.status(Response.Status.SEE_OTHER)
                        .header(HttpHeaders.LOCATION, url)
                        .build())
                .orElseGet(() -> links.to("main.index").redirect());
    }

    static Optional<String> resolve(String next, List<BaseUrl> bases) {
        if (next.length() > 4000
                || next.startsWith("//")
                || next.chars().anyMatch(c -> c < ' ' || c == '\\')
                || DOT_SEGMENT.matcher(next).find()) {
            return Optional.empty();
        }
        String url = next.startsWith("/") ? bases.get(0).origin() + next : next;
        return bases.stream()
                .map(base -> base + "/")
                .filter(url::startsWith)
                .findFirst()
                .map(base -> base
                        + UNSAFE.matcher(url.substring(base.length()))
                                .replaceAll(character -> UrlPaths.encode(character.group())));
    }

    /** Like {@link #signInAndReturn}, but a page that is itself about signing in is not returned to. */
    Link signInFromLayout() {
        return exchange.mount().name().matches("auth(\\..*)?") ? links.to("auth.login") : signInAndReturn();
    }
}
