package org.commonplace.blueprints.blog.wordpress;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.Html;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** A post's or a comment's text as WordPress would show it, reduced to what this site shows. */
final class PostContent {
    private static final Pattern REUSED = Pattern.compile("<!-- wp:block \\{[^}]*\"ref\":(\\d+)[^}]*} /-->");
    private static final Pattern GENERATED = Pattern.compile("<!-- wp:([\\w/-]+) (?:\\{[^>]*} )?/-->");
    private static final Pattern BACKGROUND = Pattern.compile("background-image:\\s*url\\(['\"]?([^)'\"]+)");
    private static final Set<String> HOLD_PARAGRAPHS =
            Set.of("body", "div", "blockquote", "section", "li", "dd", "td", "p", "center", "address");

    private final Element body;
    private final Set<String> notes = new LinkedHashSet<>();

    PostContent(String source, String postId, Survey survey) {
        String whole = REUSED.matcher(source)
                .replaceAll(block -> Matcher.quoteReplacement(
                        survey.reusableBlock(block.group(1)).orElse(block.group())));
        note(
                "Left out blocks that WordPress fills in as it shows them: ",
                GENERATED.matcher(whole).results().map(block -> block.group(1)).distinct());
        body = Html.parse(new Shortcodes(survey, postId).expand(whole.replaceAll("\r\n?", "\n")));
        body.setBaseUri(survey.home() + "/");
        if (!whole.contains("<!-- wp:")) {
            markBreaks(body);
        }
        simplify();
        Element prose = body.clone();
        prose.select("pre, code").remove();
        note("Kept as text the shortcodes of plugins: ", Shortcodes.ofPlugins(prose.text()));
        for (Element link : body.select("a[href]")) {
            if (survey.isPermalink(link.attr("href"))) {
                link.attr("href", link.attr("href").replaceFirst("^[^/]*//[^/?]*/?", Html.SITE));
            }
        }
    }

    static boolean isPicture(String url) {
        return url.matches("(?i)[^?]*\\.(jpe?g|png|gif|webp|heic)(\\?.*)?");
    }

    /** Above the text, unless that shows it too. */
    void feature(Survey.Attachment picture, Survey survey) {
        if (body.select("img").stream()
                .noneMatch(image -> survey.attachmentAt(image.attr("src")).equals(Optional.of(picture)))) {
            body.prepend(Shortcodes.figure(picture));
        }
    }

    /** The elements that show a picture or link to something. */
    List<Element> references() {
        return Html.references(body);
    }

    Set<String> notes() {
        return notes;
    }

    String markdown() {
        return Markdowner.of(body);
    }

    private void note(String start, Stream<String> names) {
        Optional.of(names.collect(joining(", ")))
                .filter(list -> !list.isEmpty())
                .ifPresent(list -> notes.add(start + Texts.excerpt(list, 120)));
    }

    /** The classic editor stores a blank line for a paragraph and a new line for a break. An empty {@code p} stands for the first. */
    private static void markBreaks(Element parent) {
        for (Node child : List.copyOf(parent.childNodes())) {
            if (child instanceof Element element && !element.is("pre, script, style")) {
                markBreaks(element);
            } else if (child instanceof TextNode text && text.getWholeText().contains("\n")) {
                split(text, HOLD_PARAGRAPHS.contains(parent.normalName()));
            }
        }
    }

    private static void split(TextNode text, boolean intoParagraphs) {
        String whole = text.getWholeText();
        Matcher gap = Pattern.compile("[ \\t]*+\\n\\s*+").matcher(whole);
        int from = 0;
        while (gap.find()) {
            text.before(new TextNode(whole.substring(from, gap.start())));
            boolean atEdge = (gap.start() == 0 && endsALine(text.previousSibling(), text))
                    || (gap.end() == whole.length() && startsALine(text));
            if (intoParagraphs && gap.group().matches("(?s).*\n.*\n.*") && !(text.isBlank() && atEdge)) {
                text.before(new Element("p"));
            } else {
                text.before(atEdge ? new TextNode(" ") : new Element("br"));
            }
            from = gap.end();
        }
        text.text(whole.substring(from));
    }

    /** The node before the text is the empty piece that was just cut from it. */
    private static boolean endsALine(@Nullable Node piece, TextNode text) {
        Node before = piece == null ? null : piece.previousSibling();
        return before == null ? Markdowner.isBlock(text.parent()) : Markdowner.isBlock(before) || before.nameIs("br");
    }

    private static boolean startsALine(TextNode text) {
        return text.nextSibling() == null ? Markdowner.isBlock(text.parent()) : Markdowner.isBlock(text.nextSibling());
    }

    /** A page here loads nothing from elsewhere and runs nothing, so a player becomes a link. */
    private void simplify() {
        for (Element player : body.select("iframe, video, audio, embed, object")) {
            String address = Stream.concat(
                            player.select("[src]").stream().map(each -> each.absUrl("src")),
                            Stream.of(player.absUrl("data")))
                    .findFirst()
                    .orElse("");
            if (player.parent() != null && !address.isEmpty()) {
                player.before(new Element("a").attr("href", address).text(address));
            }
            player.remove();
        }
        note(
                "Left out what would run or submit: ",
                body.select("script, form").stream().map(Element::normalName).distinct());
        body.select("script, style, svg, input, select, textarea, button, noscript, template, a.wp-block-file__button")
                .remove();
        for (Element cover : body.select("[style*=background-image]:not(:has(img))")) {
            BACKGROUND
                    .matcher(cover.attr("style"))
                    .results()
                    .findFirst()
                    .ifPresent(found -> cover.prependElement("img").attr("src", found.group(1)));
        }
        for (Element reference : references()) {
            String attribute = Html.addressOf(reference);
            if (!reference.attr(attribute).startsWith("#")
                    && !reference.absUrl(attribute).isEmpty()) {
                reference.attr(attribute, reference.absUrl(attribute));
            }
        }
    }
}
