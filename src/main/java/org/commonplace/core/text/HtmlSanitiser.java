package org.commonplace.core.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.parser.Tag;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Keeps the HTML that formats text, and removes anything that runs scripts, submits forms or imitates a part of the site. */
final class HtmlSanitiser {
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

    private static final Pattern TAG = Pattern.compile("<(?=/?([a-zA-Z][\\w-]{0,40}))");
    private static final Set<String> CONTENT_HIDING_TAGS = Set.of(
            "iframe",
            "math",
            "noembed",
            "noframes",
            "noscript",
            "plaintext",
            "script",
            "select",
            "style",
            "svg",
            "template",
            "textarea",
            "title",
            "xmp");
    private static final Pattern CLASS = Pattern.compile("language-[\\w+#.-]+|footnotes|footnote-ref|footnote-backref");
    private static final Pattern ID = Pattern.compile("fn(ref)?-.+");

    /** Relative links are checked by resolving them, so they need some base. It is never shown. */
    private static final String BASE = "https://site.invalid/";

    private HtmlSanitiser() {}

    static Element clean(String html, RenderLimit limit) {
        Document document = new Cleaner(ALLOWED).clean(parse(html, limit));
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
        return document.body();
    }

    private static Document parse(String html, RenderLimit limit) {
        String escaped =
                TAG.matcher(html).replaceAll(tag -> shouldEscape(tag.group(1).toLowerCase(Locale.ROOT)) ? "&lt;" : "<");
        try (StreamParser parser =
                new StreamParser(Parser.htmlParser()).parse("<!DOCTYPE html><body>" + escaped, BASE)) {
            parser.stream().forEach(limit::count);
            return parser.document();
        }
    }

    /** Text such as {@code <style>} or {@code List<String>} is escaped, so that the writer loses neither it nor the text after it. */
    private static boolean shouldEscape(String tag) {
        return !ALLOWED.isSafeTag(tag) && (CONTENT_HIDING_TAGS.contains(tag) || !Tag.isKnownTag(tag));
    }

    private static void keepIf(Element element, String attribute, Pattern allowed) {
        if (element.hasAttr(attribute)
                && !allowed.matcher(element.attr(attribute)).matches()) {
            element.removeAttr(attribute);
        }
    }
}
