package org.commonplace.kit;

import java.net.URI;
import java.util.Locale;
import org.commonplace.annotation.Internal;

/**
 * The scheme, host and path that every link starts with.
 *
 * @param authority the host, with the port if it is not the scheme's default
 * @param path empty, or the sub-path without a trailing slash
 */
public record BaseUrl(String scheme, String authority, String path) {

    public BaseUrl {
        scheme = scheme.toLowerCase(Locale.ROOT);
        String usualPort = scheme.equals("https") ? ":443" : ":80";
        authority = authority
                .toLowerCase(Locale.ROOT)
                .substring(0, authority.length() - (authority.endsWith(usualPort) ? usualPort.length() : 0));
        path = UrlPaths.join(path);
    }

    public static BaseUrl of(URI url) {
        return new BaseUrl(url.getScheme(), url.getRawAuthority(), url.getRawPath());
    }

    public String host() {
        int colon = authority.lastIndexOf(':');
        return colon > authority.lastIndexOf(']') ? authority.substring(0, colon) : authority;
    }

    public boolean isSecure() {
        return scheme.equals("https");
    }

    /** Whether the address leads only to the computer on which it is opened. */
    @Internal
    public boolean isLoopback() {
        return host().matches("(.+\\.)?localhost|127\\.[0-9.]+|\\[::1]");
    }

    public String origin() {
        return scheme + "://" + authority;
    }

    public BaseUrl on(String subdomain) {
        return subdomain.isEmpty() ? this : new BaseUrl(scheme, subdomain + "." + authority, path);
    }

    @Override
    public String toString() {
        return origin() + path;
    }
}
