package org.commonplace.core.text;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Prepares stored HTML for display. HTML is stored without the site's base URL, which can change. */
public final class StoredHtml {
    /** The placeholder for the home page's URL at the start of a stored link. */
    public static final String SITE_PREFIX = "~/";

    /** In a stored picture URL, this prefix is followed by the picture's UUID and rendition. */
    public static final String PICTURE_PREFIX = SITE_PREFIX + "media/";

    private static final Pattern PICTURE = Pattern.compile(PICTURE_PREFIX + "(" + Texts.UUID_REGEX + ")/\\w+");

    private static final Pattern SHOWN = Pattern.compile("<(?:img|video)\\b[^<>]* src=\"" + PICTURE.pattern());

    private StoredHtml() {}

    /** Prepares HTML for the site's own pages. They load nothing from other hosts, so a remote image is replaced by a link to it. */
    public static String forPage(String stored, String home, @Nullable String key) {
        if (!stored.contains("<img") && !stored.contains("<video") && !stored.contains("href=\"" + SITE_PREFIX)) {
            return stored;
        }
        Element body = resolveSiteUrls(stored, home, home, key);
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

    /** Makes every URL absolute, for feeds and the API, whose readers are not on the entry's page. */
    public static String absolute(String stored, String home, String entryUrl, @Nullable String key) {
        if (!stored.contains(" href=") && !stored.contains(" src=")) {
            return stored;
        }
        Element body = resolveSiteUrls(stored, home, entryUrl, key);
        for (String attribute : List.of("href", "src")) {
            body.getElementsByAttribute(attribute)
                    .forEach(element -> element.attr(attribute, element.absUrl(attribute)));
        }
        return body.html();
    }

    /** Parses HTML into a body element that is serialised without reformatting. */
    public static Element parse(String stored) {
        Document document = Jsoup.parseBodyFragment(stored);
        document.outputSettings().prettyPrint(false);
        return document.body();
    }

    /** Returns the plain text, with the line breaks between its blocks. */
    public static String toLines(String stored) {
        return parse(stored).wholeText().replaceAll("\\n{2,}", "\n").strip();
    }

    /** The elements that can show a picture or lead to one. */
    public static List<Element> references(Element body) {
        return body.select("img[src], video[src], a[href]");
    }

    /** Returns the name of the attribute that holds the URL of a link or an image. */
    public static String urlAttribute(Element reference) {
        return reference.nameIs("a") ? "href" : "src";
    }

    static List<UUID> pictures(Element body) {
        return references(body).stream()
                .map(reference -> PICTURE.matcher(reference.attr(urlAttribute(reference))))
                .filter(Matcher::matches)
                .map(address -> UUID.fromString(address.group(1)))
                .distinct()
                .toList();
    }

    /** Returns the first picture or video of the site that the HTML shows. */
    public static Optional<UUID> firstPicture(String stored) {
        return SHOWN.matcher(stored).results().findFirst().map(found -> UUID.fromString(found.group(1)));
    }

    /** Replaces the placeholder with the home page's URL, and adds an unlisted entry's key to its picture URLs. */
    private static Element resolveSiteUrls(String stored, String home, String base, @Nullable String key) {
        Element body = parse(stored);
        body.setBaseUri(base);
        for (Element reference : references(body)) {
            for (String attribute : List.of(urlAttribute(reference), "poster")) {
                String address = reference.attr(attribute);
                if (address.startsWith(SITE_PREFIX)) {
                    boolean keyed = key != null && PICTURE.matcher(address).matches();
                    reference.attr(
                            attribute, home + address.substring(SITE_PREFIX.length()) + (keyed ? "?key=" + key : ""));
                }
            }
        }
        return body;
    }
}
