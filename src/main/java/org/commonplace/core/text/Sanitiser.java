package org.commonplace.core.text;

import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Keeps the HTML that formats text, and nothing that runs, submits or passes for a part of the site. */
final class Sanitiser {
    private static final Safelist ALLOWED = Safelist.relaxed()
            .addTags(
                    "hr",
                    "del",
                    "ins",
                    "s",
                    "kbd",
                    "mark",
                    "abbr",
                    "details",
                    "summary",
                    "figure",
                    "figcaption",
                    "section",
                    "input",
                    "ruby",
                    "rt",
                    "rp")
            .addAttributes(":all", "class", "id", "lang", "dir")
            .addAttributes("abbr", "title")
            .addAttributes("a", "aria-label")
            .addAttributes("td", "align")
            .addAttributes("th", "align")
            .addAttributes("input", "type", "checked")
            .addProtocols("a", "href", "tel")
            .preserveRelativeLinks(true);

    private static final Pattern CLASS = Pattern.compile("language-[\\w+#.-]+|footnotes|footnote-ref|footnote-backref");
    private static final Pattern ID = Pattern.compile("fn(ref)?-.+");

    /** Relative links are checked by resolving them, so they need some base. It is never shown. */
    private static final String BASE = "https://site.invalid/";

    private Sanitiser() {}

    static Document clean(String html) {
        Document document = new Cleaner(ALLOWED).clean(Jsoup.parseBodyFragment(html, BASE));
        document.outputSettings().prettyPrint(false);
        for (Element element : document.body().getAllElements()) {
            keepIf(element, "class", CLASS);
            keepIf(element, "id", ID);
        }
        for (Element input : document.select("input")) {
            if (input.attr("type").equals("checkbox")) {
                input.attr("disabled", true).attr("aria-label", input.hasAttr("checked") ? "Done" : "To do");
            } else {
                input.remove();
            }
        }
        for (Element link : document.select("a[href]")) {
            if (!link.absUrl("href").startsWith(BASE)) {
                link.attr("rel", "nofollow ugc");
            }
        }
        return document;
    }

    private static void keepIf(Element element, String attribute, Pattern allowed) {
        if (element.hasAttr(attribute)
                && !allowed.matcher(element.attr(attribute)).matches()) {
            element.removeAttr(attribute);
        }
    }
}
