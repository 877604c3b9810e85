package org.commonplace.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter;

/** Makes a link such as {@code #what-to-bring} lead to the heading that it names. */
public final class HeadingLinker {
    private static final String ID_PREFIX = "section-";
    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6");

    private HeadingLinker() {}

    /** Each id gets a prefix, so that it cannot collide with an id of the surrounding page. */
    static void link(Element body) {
        List<Element> links = body.select("a[href^=#]");
        Map<String, Element> headings = links.isEmpty() ? Map.of() : headings(body);
        for (Element link : links) {
            String name = key(decoded(link.attr("href")));
            Element heading = headings.get(name);
            if (heading != null) {
                heading.id(ID_PREFIX + name);
                link.attr("href", "#" + heading.id());
            }
        }
    }

    /** Gives every heading its id, for a page that shows only this text. Other pages can then link to a heading too. */
    public static String addIds(String stored) {
        if (!stored.contains("</h")) {
            return stored;
        }
        Element body = StoredHtml.parse(stored);
        headings(body).forEach((name, heading) -> heading.id(ID_PREFIX + name));
        return body.html();
    }

    /** Numbers duplicate headings, as GitHub does. Nested headings are skipped, so that the same text is not read once for each level. */
    private static Map<String, Element> headings(Element body) {
        Map<String, Element> headings = new HashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        body.filter((node, depth) -> {
            if (!(node instanceof Element heading && HEADINGS.contains(heading.normalName()))) {
                return NodeFilter.FilterResult.CONTINUE;
            }
            String key = key(heading.text());
            int repeat = seen.merge(key, 1, Integer::sum) - 1;
            headings.putIfAbsent(repeat == 0 ? key : key + repeat, heading);
            return NodeFilter.FilterResult.SKIP_ENTIRELY;
        });
        headings.remove("");
        return headings;
    }

    /** Ignores punctuation, because site generators differ in how they treat it in anchors. */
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
