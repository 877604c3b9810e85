package org.commonplace.web.session;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.SiteAddress;
import org.commonplace.web.request.SiteHosts;

/** Reads and sets the site's cookies. All are HttpOnly and SameSite, and also Secure when the site is served over TLS. */
@RequestScoped
public class SiteCookies {
    public static final String FLASH = "flash";

    private static final String PREFIX = "commonplace_";

    @Inject
    HttpServletRequest request;

    @Inject
    SiteAddress address;

    @Inject
    SiteHosts hosts;

    private final Map<String, String> outgoing = new LinkedHashMap<>();

    /** Whether the request has a session or flash cookie, either of which can change what a page shows. */
    public static boolean hasSessionOrFlash(HttpServletRequest request) {
        return Collections.list(request.getHeaders(HttpHeaders.COOKIE)).stream()
                .anyMatch(line -> line.contains(PREFIX + BrowserSession.COOKIE) || line.contains(PREFIX + FLASH));
    }

    /** Parses the header itself, because servers drop all cookies when another application's cookie is malformed. */
    public Optional<String> get(String name) {
        String start = PREFIX + name + "=";
        return Collections.list(request.getHeaders(HttpHeaders.COOKIE)).stream()
                .flatMap(line -> Stream.of(line.split(";")))
                .map(String::strip)
                .filter(cookie -> cookie.startsWith(start) && cookie.length() > start.length())
                .map(cookie -> cookie.substring(start.length()))
                .findFirst();
    }

    public Optional<String> session() {
        return get(BrowserSession.COOKIE);
    }

    /** Sets a cookie that expires when the browser closes. */
    public void set(String name, String value) {
        outgoing.put(name, header(name, value));
    }

    public void set(String name, String value, Duration maxAge) {
        outgoing.put(name, header(name, value) + "; Max-Age=" + maxAge.toSeconds());
    }

    public void clear(String name) {
        set(name, "", Duration.ZERO);
    }

    public boolean setsAnyExcept(String name) {
        return outgoing.keySet().stream().anyMatch(other -> !other.equals(name));
    }

    Collection<String> outgoing() {
        return outgoing.values();
    }

    private String header(String name, String value) {
        BaseUrl base = address.base();
        return PREFIX + name + "=" + value
                + "; Path=" + (base.path().isEmpty() ? "/" : base.path())
                + (hosts.configured().size() > 1 ? "; Domain=" + base.host() : "")
                + "; HttpOnly; SameSite=Lax"
                + (base.isSecure() ? "; Secure" : "");
    }
}
