package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.imports.OldAddressService;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.SiteAddress;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.entry.Kinds;

/** Redirects the old permalink of an imported post to its page here. The site's own routes take priority. */
@ApplicationScoped
public class OldAddressRedirectFilter implements ContainerRequestFilter {
    @Inject
    OldAddressService addresses;

    @Inject
    Exchange exchange;

    @Inject
    SiteAddress site;

    @Inject
    Kinds kinds;

    @Inject
    CurrentUser current;

    @Override
    public void filter(ContainerRequestContext request) {
        boolean mayBeOldAddress = exchange.routeForGet().isEmpty()
                || (exchange.path().equals("/") && OldAddressService.hasPostId(exchange.query()));
        if (mayBeOldAddress && Set.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.getMethod())) {
            // The old site may have had the same sub-path as this one, or none.
            Stream.of(site.base().path() + exchange.path(), exchange.path())
                    .distinct()
                    .flatMap(path -> SqlFailures.unlessDown(
                            () -> addresses.findListedPost(current.viewer(), path, exchange.query()))
                            .orElse(Optional.empty())
                            .stream())
                    .findFirst()
                    .ifPresent(post -> request.abortWith(Response.status(Response.Status.MOVED_PERMANENTLY)
                            .header(HttpHeaders.LOCATION, kinds.link(post).absolute())
                            .header(HttpHeaders.CACHE_CONTROL, "private, max-age=3600")
                            .build()));
        }
    }
}
