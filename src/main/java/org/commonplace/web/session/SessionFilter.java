package org.commonplace.web.session;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.web.CurrentUser;

/** Authenticates a request by its session cookie, and adds the cookies and caching headers to the response. */
@ApplicationScoped
public class SessionFilter implements ContainerRequestFilter, ContainerResponseFilter {
    public static final String VARY = HttpHeaders.COOKIE + ", " + HttpHeaders.ACCEPT_LANGUAGE;
    public static final String REVALIDATE = "private, no-cache";

    @Inject
    SiteCookies cookies;

    @Inject
    CredentialService credentials;

    @Inject
    CurrentUser current;

    @Override
    public void filter(ContainerRequestContext request) {
        cookies.session()
                .flatMap(secret -> credentials.authenticate(Credential.Kind.SESSION, secret))
                .ifPresent(current::authenticatedBy);
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        MultivaluedMap<String, Object> headers = response.getHeaders();
        cookies.outgoing().forEach(cookie -> headers.add(HttpHeaders.SET_COOKIE, cookie));
        headers.add(HttpHeaders.VARY, VARY);
        if (!cookies.outgoing().isEmpty()) {
            headers.putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
        } else if (!headers.containsKey(HttpHeaders.CACHE_CONTROL)) {
            // With no-store, the browser would lose a half-written form when the user goes back to it.
            headers.putSingle(HttpHeaders.CACHE_CONTROL, REVALIDATE);
        }
    }
}
