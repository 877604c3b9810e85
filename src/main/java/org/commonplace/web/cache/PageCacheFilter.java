package org.commonplace.web.cache;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.cache.SubjectCache;
import org.commonplace.core.i18n.Formats;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.SiteAddress;
import org.commonplace.kit.StaticFile;
import org.commonplace.web.session.SiteCookies;
import org.jspecify.annotations.Nullable;

/** Caches whole pages for anonymous visitors. It is a servlet filter, so that a cache hit skips JAX-RS entirely. */
@ApplicationScoped
public class PageCacheFilter extends HttpFilter {
    private static final int CAPACITY_BYTES = 16 << 20;
    private static final int MAX_PAGE_BYTES = 1 << 20;
    private static final String TIMING = "Server-Timing";

    private record Key(
            BaseUrl base,
            String host,
            String path,
            @Nullable String query,
            Optional<Locale> language,
            Optional<Formats> formats) {}

    private record CachedPage(String type, List<Map.Entry<String, String>> headers, StaticFile body) {}

    @Inject
    Translator translator;

    @Inject
    Changes changes;

    @Inject
    SiteAddress address;

    @Inject
    Exchange exchange;

    @Inject
    Settings settings;

    @Inject
    ShownEntries shown;

    /** A page's weight includes an estimate for its compressed copy. */
    private final SubjectCache<Key, CachedPage> pages = new SubjectCache<>(
            CAPACITY_BYTES,
            (key, page) -> 2000
                    + key.path().length()
                    + String.valueOf(key.query()).length()
                    + page.body().size() * 3 / 2);

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<SubjectCache.Version> version =
                isAnonymousGet(request) ? changes.versionOf(Subject.REACTIONS, Changes.Reach.PAGES) : Optional.empty();
        if (version.isEmpty()) {
            chain.doFilter(request, response);
            return;
        }
        String acceptLanguage = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
        Optional<Locale> language = translator.match(acceptLanguage);
        Key key = new Key(
                address.base(),
                address.requestedHost(),
                request.getRequestURI(),
                request.getQueryString(),
                language,
                language.map(matched -> Formats.of(matched, acceptLanguage)));
        Optional<CachedPage> hit = pages.find(key, version.get());
        if (hit.isPresent()) {
            send(hit.get(), request, response);
        } else if (exchange.route()
                .filter(route -> route.isMarked(Cached.class))
                .isPresent()) {
            boolean byEntry = exchange.route().orElseThrow().isMarked(CachedByEntry.class);
            sendAndCapture(request, response, chain)
                    .ifPresent(
                            page -> pages.put(key, version.get(), byEntry ? shown.ids() : SubjectCache.ALL_IDS, page));
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isAnonymousGet(HttpServletRequest request) {
        return request.getMethod().equals(HttpMethod.GET)
                && request.getHeader(HttpHeaders.AUTHORIZATION) == null
                && !SiteCookies.hasSessionOrFlash(request);
    }

    private void send(CachedPage page, HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType(page.type());
        page.headers().forEach(header -> response.addHeader(header.getKey(), header.getValue()));
        if (settings.profile() != Profile.PRODUCTION) {
            response.setHeader(TIMING, "queries;desc=0");
        }
        page.body().send(request, response);
    }

    private static Optional<CachedPage> sendAndCapture(
            HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Set<String> excludedHeaders = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        excludedHeaders.addAll(response.getHeaderNames());
        excludedHeaders.addAll(List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.DATE, TIMING));
        BufferedResponse buffered = new BufferedResponse(response, MAX_PAGE_BYTES);
        chain.doFilter(request, buffered);
        if (!buffered.isFullyBuffered()
                || response.getStatus() != 200
                || response.containsHeader(HttpHeaders.SET_COOKIE)) {
            buffered.stopBuffering();
            return Optional.empty();
        }
        CachedPage page = new CachedPage(
                response.getContentType(),
                response.getHeaderNames().stream()
                        .distinct()
                        .filter(name -> !excludedHeaders.contains(name))
                        .flatMap(name -> response.getHeaders(name).stream().map(value -> Map.entry(name, value)))
                        .toList(),
                new StaticFile(buffered.body()));
        page.body().send(request, response);
        return Optional.of(page);
    }
}
