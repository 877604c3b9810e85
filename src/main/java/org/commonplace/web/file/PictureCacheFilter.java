package org.commonplace.web.file;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.User;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.kit.Match;
import org.commonplace.kit.Registry;
import org.commonplace.kit.Scopes;
import org.commonplace.kit.TeardownHook;
import org.commonplace.web.BearerTokenAuthenticator;
import org.commonplace.web.session.SessionFilter;
import org.commonplace.web.session.SiteCookies;

/**
 * Sends a picture that this viewer was allowed a moment ago, without JAX-RS or a query. It remembers only what the route has decided, and
 * forgets it at any change to an entry, a member, a group or the site. The session is checked every time.
 */
@ApplicationScoped
public class PictureCacheFilter extends HttpFilter {
    private static final String OFFERED = PictureCacheFilter.class.getName();
    private static final int CAPACITY_BYTES = 8 << 20;

    @Inject
    Changes changes;

    @Inject
    CredentialService credentials;

    @Inject
    SiteCookies cookies;

    @Inject
    Registry registry;

    @Inject
    Settings settings;

    /** The viewer is 0 for an anonymous visitor. */
    private record Key(long viewer, boolean admin, String host, String path, String query) {}

    private final VersionedCache<Key, Downloads.Sent> allowed = new VersionedCache<>(
            CAPACITY_BYTES,
            (key, file) -> 700
                    + key.host().length()
                    + key.path().length()
                    + key.query().length()
                    + file.disposition().length());

    private boolean enabled;

    /** An extension's application-wide hook must see every request of a member, so with one the cache is off. */
    @PostConstruct
    void checkHooks() {
        Scopes scopes =
                registry.scopes(new Match.Found(registry.routes("main.picture").get(0), ""));
        enabled = Stream.of(ContainerRequestFilter.class, ContainerResponseFilter.class, TeardownHook.class)
                .flatMap(type -> scopes.inward(type).stream())
                .allMatch(hook -> hook.getName().matches("org\\.commonplace\\.(app|web|blueprints)\\..*"));
    }

    /** Lets the filter send this file again for the same viewer and address. */
    static void offer(HttpServletRequest request, Downloads.Sent file) {
        request.setAttribute(OFFERED, file);
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        OptionalLong stamp =
                enabled && isPlainRequestForACopy(request) ? changes.stampOfOlderEntries() : OptionalLong.empty();
        Optional<Key> key = stamp.isEmpty() ? Optional.empty() : SqlFailures.unlessDown(() -> keyOf(request));
        if (key.isEmpty()) {
            chain.doFilter(request, response);
            return;
        }

        Optional<Downloads.Sent> hit = allowed.find(key.get(), stamp.getAsLong());
        if (hit.isEmpty() || !send(hit.get(), request, response)) {
            chain.doFilter(request, response);
            if (request.getAttribute(OFFERED) instanceof Downloads.Sent file) {
                allowed.put(key.get(), stamp.getAsLong(), file);
            }
        }
    }

    private static boolean isPlainRequestForACopy(HttpServletRequest request) {
        String path = request.getRequestURI();
        return (path.endsWith("/thumbnail") || path.endsWith("/display"))
                && request.getMethod().equals(HttpMethod.GET)
                && request.getHeader(HttpHeaders.AUTHORIZATION) == null
                && request.getHeader("Range") == null;
    }

    private Key keyOf(HttpServletRequest request) {
        Optional<User> member = cookies.session()
                .flatMap(secret -> credentials.authenticate(Credential.Kind.SESSION, secret))
                .map(Credential::user);
        return new Key(
                member.map(User::id).orElse(0L),
                member.filter(User::isAdmin).isPresent(),
                String.valueOf(request.getHeader(HttpHeaders.HOST)),
                request.getRequestURI(),
                String.valueOf(request.getQueryString()));
    }

    /** Returns false if the file cannot be opened, which the route then explains. */
    private boolean send(Downloads.Sent file, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (Downloads.isUnchanged(file, request)) {
            addHeaders(file, response);
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return true;
        }
        InputStream content;
        try {
            content = file.content().get();
        } catch (IOException missing) {
            return false;
        }
        try (content) {
            addHeaders(file, response);
            response.setContentType(file.type());
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, file.disposition());
            response.setContentLengthLong(file.size());
            content.transferTo(response.getOutputStream());
        }
        return true;
    }

    /** These are what the route and its hooks add. */
    private void addHeaders(Downloads.Sent file, HttpServletResponse response) {
        response.setHeader(HttpHeaders.ETAG, Downloads.entityTag(file));
        response.setHeader("Accept-Ranges", "bytes");
        response.setHeader(HttpHeaders.VARY, SessionFilter.VARY);
        response.setHeader(HttpHeaders.CACHE_CONTROL, SessionFilter.REVALIDATE);
        BearerTokenAuthenticator.CORS_HEADERS.forEach(response::setHeader);
        if (settings.profile() != Profile.PRODUCTION) {
            response.setHeader("Server-Timing", "queries;desc=0");
        }
    }
}
