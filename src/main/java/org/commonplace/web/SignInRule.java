package org.commonplace.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HttpMethod;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Route;
import org.commonplace.web.request.QueryParameters;

/** The one place that decides which requests an anonymous visitor may make. A route is closed unless an annotation opens it. */
@ApplicationScoped
public class SignInRule {
    @Inject
    Exchange exchange;

    @Inject
    HttpServletRequest request;

    @Inject
    QueryParameters query;

    @Inject
    VisibilityRule visibility;

    boolean allowsAnonymous() {
        Route route = exchange.route().orElse(null);
        if (route == null) {
            // A browser sends no credentials with a CORS preflight request.
            return request.getMethod().equals(HttpMethod.OPTIONS) || !isSitePrivate();
        }
        return route.isMarked(Public.class)
                && (route.isMarked(AlwaysPublic.class) || !isSitePrivate() || hasValidKey(route));
    }

    private boolean isSitePrivate() {
        return visibility.isOutsider(Viewer.ANONYMOUS);
    }

    private boolean hasValidKey(Route route) {
        return route.isMarked(PublicWithKey.class)
                && query.get("key").filter(visibility::isValidKey).isPresent();
    }
}
