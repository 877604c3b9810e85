package org.commonplace.core.text;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Fits stored HTML to where it is shown. It is stored without the site's address, which can change. */
public final class Html {
    /** Stands for the home page's address at the start of a stored link. */
    static final String SITE = "~/";

    private Html() {}

    /** For the site's own pages, which load nothing from another host: a picture from one becomes a link to it. */
    public static String forPage(String stored, String home) {
        if (!stored.contains("<img") && !stored.contains("href=\"" + SITE)) {
            return stored;
        }
        Element body = parse(stored, home, home);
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
    public static String absolute(String stored, String home, String entryUrl) {
        if (!stored.contains(" href=") && !stored.contains(" src=")) {
            return stored;
        }
        Element body = parse(stored, home, entryUrl);
        for (String attribute : List.of("href", "src")) {
            body.getElementsByAttribute(attribute)
                    .forEach(element -> element.attr(attribute, element.absUrl(attribute)));
        }
        return body.html();
    }

    private static Element parse(String stored, String home, String base) {
        Document document = Jsoup.parseBodyFragment(stored, base);
        document.outputSettings().prettyPrint(false);
        document.getElementsByAttributeValueStarting("href", SITE).stream()
                .filter(link -> link.attr("href").startsWith(SITE))
                .forEach(link -> link.attr("href", home + link.attr("href").substring(SITE.length())));
        return document.body();
    }
}
