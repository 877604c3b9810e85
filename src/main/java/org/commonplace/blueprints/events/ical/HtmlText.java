package org.commonplace.blueprints.events.ical;

import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Converts a description from HTML to the plain text that iCalendar has. It keeps lines, and the addresses of links. */
final class HtmlText {
    private static final Pattern TAG = Pattern.compile("(?i)<br\\s*/?>|</(?:a|b|i|u|p|ul|ol|div|span|strong|em)>");

    private HtmlText() {}

    /** Google Calendar writes HTML into a description without saying so. */
    static boolean isHtml(String text) {
        return TAG.matcher(text).find();
    }

    static String of(String html, String baseUrl) {
        Document document = Jsoup.parseBodyFragment(html.replaceAll("(?i)(<br\\s*/?>)\\n", "$1"), baseUrl);
        for (Element link : document.select("a[href~=^(https?:)]")) {
            if (!link.attr("href").contains(link.text()) || link.text().isEmpty()) {
                link.appendText(" (" + link.attr("href") + ")");
            }
        }
        document.select("p, div, li, tr, h1, h2, h3, h4, h5, h6").forEach(block -> block.appendText("\n"));
        // A character reference can name half of a surrogate pair, which cannot be stored.
        return document.body()
                .wholeText()
                .replaceAll("\\p{Cs}", "\uFFFD")
                .replaceAll("\\n{3,}", "\n\n")
                .strip();
    }
}
