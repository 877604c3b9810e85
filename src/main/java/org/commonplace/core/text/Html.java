package org.commonplace.core.text;

import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Fits stored HTML to where it is shown. It is stored without the site's address, which can change. */
public final class Html {
    /** Stands for the home page's address at the start of a stored link. */
    static final String SITE = "~/";

    /** A stored picture's address goes on with its UUID and its size. */
    public static final String PICTURES = SITE + "media/";

    private static final Pattern PICTURE =
            Pattern.compile(PICTURES + "([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/\\w+");

    private Html() {}

    /** For the site's own pages, which load nothing from another host: a picture from one becomes a link to it. */
    public static String forPage(String stored, String home, @Nullable String key) {
        if (!stored.contains("<img") && !stored.contains("href=\"" + SITE)) {
            return stored;
        }
        Element body = fitted(stored, home, home, key);
        String origin = home.substring(0, home.indexOf('/', "https://".length()) + 1);
        for (Element image : body.select("img[src]")) {
            if (!image.absUrl("src").startsWith(origin)) {
                Element label = new Element(image.closest("a") == null ? "a" : "span")
                        .addClass("remote-image")
                        .text(image.attr("alt").isBlank() ? image.attr("src") : image.attr("alt"));
                image.replaceWith(
                        label.nameIs("a")
                                ? label.attr("href", image.attr("src")).attr("rel", "nofollow ugc")
                                : label);
            }
        }
        return body.html();
    }

    /** For feeds and the API, whose readers are not on the entry's page. */
    public static String absolute(String stored, String home, String entryUrl, @Nullable String key) {
        if (!stored.contains(" href=") && !stored.contains(" src=")) {
            return stored;
        }
        Element body = fitted(stored, home, entryUrl, key);
        for (String attribute : List.of("href", "src")) {
            body.getElementsByAttribute(attribute)
                    .forEach(element -> element.attr(attribute, element.absUrl(attribute)));
        }
        return body.html();
    }

    /** To a body that prints as it was written. */
    public static Element parse(String stored) {
        Document document = Jsoup.parseBodyFragment(stored);
        document.outputSettings().prettyPrint(false);
        return document.body();
    }

    static List<UUID> pictures(Element body) {
        return body.select("img[src]").stream()
                .map(image -> PICTURE.matcher(image.attr("src")))
                .filter(Matcher::matches)
                .map(address -> UUID.fromString(address.group(1)))
                .distinct()
                .toList();
    }

    /** The pictures of an unlisted entry take its key. */
    private static Element fitted(String stored, String home, String base, @Nullable String key) {
        Element body = parse(stored);
        body.setBaseUri(base);
        body.getElementsByAttributeValueStarting("href", SITE).stream()
                .filter(link -> link.attr("href").startsWith(SITE))
                .forEach(link -> link.attr("href", home + link.attr("href").substring(SITE.length())));
        body.select("img[src]").stream()
                .filter(image -> PICTURE.matcher(image.attr("src")).matches())
                .forEach(image -> image.attr(
                        "src", home + image.attr("src").substring(SITE.length()) + (key == null ? "" : "?key=" + key)));
        return body;
    }
}
