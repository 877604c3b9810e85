package org.commonplace.blueprints.blog.wordpress;

import static java.util.stream.Collectors.joining;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.picture.Format;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The HTML of a post or comment as WordPress would render it, reduced to what this site supports. */
final class WordPressContent {
    private static final Pattern REUSABLE_BLOCK = Pattern.compile("<!-- wp:block \\{[^}]*\"ref\":(\\d+)[^}]*} /-->");
    private static final Pattern DYNAMIC_BLOCK = Pattern.compile("<!-- wp:([\\w/-]+) (?:\\{[^>]*} )?/-->");
    private static final Pattern BACKGROUND = Pattern.compile("background-image:\\s*url\\(['\"]?([^)'\"]+)");
    private static final Set<String> PARAGRAPH_CONTAINERS =
            Set.of("body", "div", "blockquote", "section", "li", "dd", "td", "p", "center", "address");

    private final Element body;
    private final List<String> footnotes = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    WordPressContent(String source, String postId, WxrExportIndex index) {
        String whole = REUSABLE_BLOCK
                .matcher(source)
                .replaceAll(block -> Matcher.quoteReplacement(
                        index.reusableBlock(block.group(1)).orElse(block.group())));
        addNote(
                "Left out blocks that WordPress fills in as it shows them: ",
                DYNAMIC_BLOCK
                        .matcher(whole)
                        .results()
                        .map(block -> block.group(1))
                        .filter(name -> !name.equals("footnotes"))
                        .distinct());
        body = StoredHtml.parse(new ShortcodeExpander(index, postId).expand(whole.replaceAll("\r\n?", "\n")));
        body.setBaseUri(index.homeUrl() + "/");
        body.select("code:not(pre *)").stream()
                .filter(code -> code.wholeText().strip().contains("\n"))
                .forEach(code -> code.tagName("pre"));
        body.select("pre.wp-block-verse").forEach(verse -> markBreaks(verse.tagName("div"), true));
        markBreaks(body, !whole.contains("<!-- wp:"));
        simplify();
        Element prose = body.clone();
        prose.select("pre, code").remove();
        addNote("Kept as text these shortcodes: ", ShortcodeExpander.findPluginShortcodes(prose.text()));
        for (Element link : body.select("a[href]")) {
            if (index.isPermalink(link.attr("href"))) {
                link.attr("href", link.attr("href").replaceFirst("^[^/]*//[^/?]*/?", StoredHtml.SITE_PREFIX));
            }
        }
    }

    static boolean isPicture(String url) {
        return Format.isNamedLikeOne(url.replaceFirst("\\?.*", ""));
    }

    /** Adds the featured image above the text, unless the text already shows it. */
    void addFeaturedImage(WxrExportIndex.Attachment picture, WxrExportIndex index) {
        if (body.select("img").stream()
                .noneMatch(image -> index.attachmentAt(image.attr("src")).equals(Optional.of(picture)))) {
            body.prepend(ShortcodeExpander.figure(picture));
        }
    }

    /** Adds the footnotes, which the block editor stores as JSON, separately from the post. */
    void addFootnotes(String json, WxrExportIndex index) {
        try (JsonReader reader = Json.createReader(new StringReader(json.isEmpty() ? "[]" : json))) {
            for (JsonObject footnote : reader.readArray().getValuesAs(JsonObject.class)) {
                String number = String.valueOf(footnotes.size() + 1);
                body.getElementsByAttributeValue("data-fn", footnote.getString("id", ""))
                        .forEach(mark -> mark.replaceWith(new Element(InlineHtmlToMarkdown.FOOTNOTE).text(number)));
                footnotes.add("\n[^%s]: %s\n"
                        .formatted(
                                number,
                                new WordPressContent(footnote.getString("content", ""), "", index)
                                        .markdown()
                                        .strip()
                                        .replace("\n", "\n    ")));
            }
        } catch (JsonException | ClassCastException e) {
            notes.add("Its footnotes cannot be read");
        }
    }

    /** Returns the elements that show a picture or link to something. */
    List<Element> references() {
        return StoredHtml.references(body);
    }

    Set<String> notes() {
        return notes;
    }

    String markdown() {
        return HtmlToMarkdown.convert(body) + String.join("", footnotes);
    }

    private void addNote(String start, Stream<String> names) {
        Optional.of(names.collect(joining(", ")))
                .filter(list -> !list.isEmpty())
                .ifPresent(list -> notes.add(start + Texts.excerpt(list, 120)));
    }

    /** Turns classic editor blank lines into empty {@code p} elements and newlines into {@code br}. Text inside editor blocks is not changed. */
    private static void markBreaks(Element parent, boolean recursive) {
        for (Node child : List.copyOf(parent.childNodes())) {
            if (child instanceof Element element && recursive && !element.is("pre, script, style")) {
                markBreaks(element, true);
            } else if (child instanceof TextNode text && text.getWholeText().contains("\n")) {
                split(text, PARAGRAPH_CONTAINERS.contains(parent.normalName()));
            }
        }
    }

    private static void split(TextNode text, boolean intoParagraphs) {
        String whole = text.getWholeText();
        Matcher gap = Pattern.compile("[ \\t]*+\\n\\s*+").matcher(whole);
        int from = 0;
        while (gap.find()) {
            text.before(new TextNode(whole.substring(from, gap.start())));
            boolean atEdge = (gap.start() == 0 && isAtLineStart(text.previousSibling(), text))
                    || (gap.end() == whole.length() && isAtLineEnd(text));
            if (intoParagraphs && gap.group().matches("(?s).*\n.*\n.*") && !(text.isBlank() && atEdge)) {
                text.before(new Element("p"));
            } else {
                text.before(atEdge ? new TextNode(" ") : new Element("br"));
            }
            from = gap.end();
        }
        text.text(whole.substring(from));
    }

    /** Returns whether the text starts a line. {@code piece} is the empty node that was just split from it, and is skipped. */
    private static boolean isAtLineStart(@Nullable Node piece, TextNode text) {
        Node before = piece == null ? null : piece.previousSibling();
        return before == null
                ? HtmlToMarkdown.isBlock(text.parent())
                : HtmlToMarkdown.isBlock(before) || before.nameIs("br");
    }

    private static boolean isAtLineEnd(TextNode text) {
        return text.nextSibling() == null
                ? HtmlToMarkdown.isBlock(text.parent())
                : HtmlToMarkdown.isBlock(text.nextSibling());
    }

    /** Pages here load nothing from other hosts and run no imported scripts, so players become links and scripts are removed. */
    private void simplify() {
        for (Element player : body.select("iframe, video, audio, embed, object")) {
            String address = Stream.concat(
                            player.select("[src]").stream().map(each -> each.absUrl("src")),
                            Stream.of(
                                    player.absUrl("data"),
                                    player.select("param[name=movie], param[name=src]")
                                            .attr("value")))
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElse("");
            if (player.parent() != null && !address.isEmpty()) {
                player.before(new Element("a").attr("href", address).text(address));
            }
            player.remove();
        }
        addNote(
                "Left out what would run or submit: ",
                body.select("script, form").stream().map(Element::normalName).distinct());
        body.select(
                        "script, style, svg, input, select, textarea, button, noscript, template, [hidden], [style~=display:\\s*none], a.wp-block-file__button")
                .remove();
        for (Element cover : body.select("[style*=background-image]:not(:has(img))")) {
            BACKGROUND
                    .matcher(cover.attr("style"))
                    .results()
                    .findFirst()
                    .ifPresent(found -> cover.prependElement("img").attr("src", found.group(1)));
        }
        for (Element reference : references()) {
            String attribute = StoredHtml.urlAttribute(reference);
            if (!reference.attr(attribute).startsWith("#")
                    && !reference.absUrl(attribute).isEmpty()) {
                reference.attr(attribute, reference.absUrl(attribute));
            }
        }
    }
}
