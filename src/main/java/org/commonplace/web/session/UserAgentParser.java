package org.commonplace.web.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes a browser from its {@code User-Agent} header, well enough for its owner to recognise it in a list of sessions. */
final class UserAgentParser {
    // The order matters, because each browser's header also names browsers that come later in this list.
    private static final List<Map.Entry<String, String>> BROWSERS = List.of(
            Map.entry("Edg", "Edge"),
            Map.entry("OPR/", "Opera"),
            Map.entry("Firefox/", "Firefox"),
            Map.entry("FxiOS/", "Firefox"),
            Map.entry("Chrome/", "Chrome"),
            Map.entry("CriOS/", "Chrome"),
            Map.entry("Safari/", "Safari"));
    private static final List<Map.Entry<String, String>> SYSTEMS = List.of(
            Map.entry("iPhone", "iPhone"),
            Map.entry("iPad", "iPad"),
            Map.entry("Android", "Android"),
            Map.entry("Windows", "Windows"),
            Map.entry("Mac OS", "macOS"),
            Map.entry("CrOS", "ChromeOS"),
            Map.entry("Linux", "Linux"));

    private UserAgentParser() {}

    static String describe(String userAgent) {
        return find(BROWSERS, userAgent).orElse("A browser")
                + find(SYSTEMS, userAgent).map(system -> " on " + system).orElse("");
    }

    private static Optional<String> find(List<Map.Entry<String, String>> names, String userAgent) {
        return names.stream()
                .filter(name -> userAgent.contains(name.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
