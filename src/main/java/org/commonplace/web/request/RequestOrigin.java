package org.commonplace.web.request;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.settings.AddressRange;
import org.commonplace.core.settings.Settings;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.SiteAddress;

/** Finds the client's IP address and the base URL that it requested. Forwarding headers are accepted only from a trusted proxy. */
@RequestScoped
public class RequestOrigin implements SiteAddress {
    private static final Logger LOG = Logger.getLogger(RequestOrigin.class.getName());
    private static final AtomicBoolean WARNED = new AtomicBoolean();
    private static final Pattern AUTHORITY = Pattern.compile("([\\w.-]{1,253}|\\[[0-9a-fA-F:.]+])(:\\d{1,5})?");

    @Inject
    Settings settings;

    @Inject
    HttpServletRequest request;

    private BaseUrl requested;
    private BaseUrl base;

    @PostConstruct
    void readRequest() {
        String scheme = forwarded("X-Forwarded-Proto")
                .filter(value -> value.matches("https?"))
                .orElseGet(request::getScheme);
        String authority = forwarded("X-Forwarded-Host")
                .or(() -> Optional.ofNullable(request.getHeader(HttpHeaders.HOST)))
                .filter(AUTHORITY.asMatchPredicate())
                .orElseGet(() -> settings.siteUrl().getRawAuthority());
        requested = new BaseUrl(scheme, authority, request.getContextPath());
        base = settings.publicUrl().map(BaseUrl::of).orElse(requested);
    }

    @Override
    public BaseUrl base() {
        return base;
    }

    @Override
    public String requestedHost() {
        return requested.host();
    }

    /** Returns the last address in the forwarding chain that is not a trusted proxy. The client could have forged any earlier one. */
    public InetAddress client() {
        InetAddress address = peer();
        List<String> chain = values("X-Forwarded-For");
        if (!chain.isEmpty() && settings.trustedProxies().isEmpty() && !WARNED.getAndSet(true)) {
            LOG.warning(
                    "A sign-in came through a proxy. Set COMMONPLACE_TRUSTED_PROXIES, or its visitors all count as one and can slow each other down.");
        }
        for (int i = chain.size() - 1; i >= 0 && isTrusted(address); i--) {
            Optional<InetAddress> earlier = AddressRange.literal(chain.get(i));
            if (earlier.isEmpty()) {
                break;
            }
            address = earlier.get();
        }
        return address;
    }

    private Optional<String> forwarded(String header) {
        List<String> values = values(header);
        return values.isEmpty() || !isTrusted(peer()) ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    private List<String> values(String header) {
        return Collections.list(request.getHeaders(header)).stream()
                .flatMap(line -> Stream.of(line.split(",")))
                .map(String::strip)
                .toList();
    }

    private InetAddress peer() {
        return AddressRange.literal(request.getRemoteAddr().replaceFirst("%.*", ""))
                .orElseThrow();
    }

    private boolean isTrusted(InetAddress address) {
        return settings.trustedProxies().stream().anyMatch(range -> range.contains(address));
    }
}
