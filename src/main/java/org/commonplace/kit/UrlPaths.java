package org.commonplace.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.regex.Pattern;

/** Helpers for URL paths. A normalized path is empty, or has a slash before each segment and none at the end. */
public final class UrlPaths {
    private static final Pattern SLASHES = Pattern.compile("/{2,}");
    private static final Pattern FILE = Pattern.compile("(/[\\w-][\\w.-]*)+");
    private static final Pattern UNSAFE_CHARACTER = Pattern.compile("[^\\w.~!$&'()*+,=:@/?%-]|%(?!\\p{XDigit}{2})");

    private UrlPaths() {}

    static String join(String... parts) {
        return withoutTrailingSlash(
                SLASHES.matcher("/" + String.join("/", parts)).replaceAll("/"));
    }

    static String withoutTrailingSlash(String path) {
        return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    static boolean isUnder(String path, String prefix) {
        return path.startsWith(prefix) && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/');
    }

    static boolean isSafeRelativePath(String file) {
        return file.length() < 256 && FILE.matcher("/" + file).matches();
    }

    /** Percent-encodes a path segment or a query value. */
    public static String encode(Object value) {
        if (value instanceof Long) {
            return value.toString();
        }
        return URLEncoder.encode(value.toString(), UTF_8).replace("+", "%20");
    }

    /** Encodes characters that clients send raw although a URI forbids them, and the semicolon, at which JAX-RS would cut a value. */
    static String escapeUnsafeCharacters(String encoded) {
        return UNSAFE_CHARACTER.matcher(encoded).replaceAll(unsafe -> encode(unsafe.group()));
    }

    /** Decodes a path from an external source. A path with a malformed {@code %} escape is returned unchanged. */
    public static String decodeLeniently(String path) {
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException malformedEscape) {
            return path;
        }
    }
}
