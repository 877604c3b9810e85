package org.commonplace.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Makes a link such as {@code #what-to-bring} lead to the heading that it names. */
final class Anchors {
    private Anchors() {}

    /** The id has a prefix, so that it is never one of the page's own. */
    static void link(Element body) {
        List<Element> links = body.select("a[href^=#]");
        Map<String, Element> headings = new HashMap<>();
        if (!links.isEmpty()) {
            body.select("h1, h2, h3, h4, h5, h6")
                    .forEach(heading -> headings.putIfAbsent(key(heading.text()), heading));
            headings.remove("");
        }
        for (Element link : links) {
            String name = key(decoded(link.attr("href")));
            Element heading = headings.get(name);
            if (heading != null) {
                heading.id("section-" + name);
                link.attr("href", "#" + heading.id());
            }
        }
    }

    /** Each generator has its own way with punctuation. */
    private static String key(String text) {
        return Texts.slug(Texts.excerpt(text, 200)).replace("-", "");
    }

    private static String decoded(String fragment) {
        try {
            return URLDecoder.decode(fragment, UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return fragment;
        }
    }
}
