package org.commonplace.blueprints.blog.wordpress;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.html.HtmlToMarkdown;
import org.commonplace.blueprints.blog.html.ImportedHtml;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.picture.Format;
import org.commonplace.core.text.StoredHtml;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The HTML of a post or comment as WordPress would render it, reduced to what this site supports. */
final class WordPressContent {
    private static final Pattern REUSABLE_BLOCK = Pattern.compile("<!-- wp:block \\{[^}]*\"ref\":(\\d+)[^}]*} /-->");
    private static final Pattern DYNAMIC_BLOCK = Pattern.compile("<!-- wp:([\\w/-]+) (?:\\{[^>]*} )?/-->");
    private static final Pattern CODE = Pattern.compile("(?is)(<(pre|code)\\b[^>]*>)(.*?)(</\\2>)");
    /** Matches the start of a tag that is not formatting. In a block for a syntax highlighter, formatting is code too. */
    private static final Pattern CODE_TAG = Pattern.compile(
            "(?i)<(?!/?(pre|code|br|span|a|b|i|u|s|p|em|strong|kbd|var|samp|mark|del|ins|sub|sup|font|cite|small|img)[\\s/>])");

    private static final Pattern HIGHLIGHTED_TAG = Pattern.compile("(?i)<(?!/?code[\\s>])");
    private static final Set<String> PARAGRAPH_CONTAINERS =
            Set.of("body", "div", "blockquote", "section", "li", "dd", "td", "p", "center", "address");

    private final ImportedHtml html;

    WordPressContent(String source, String postId, WxrExportIndex index) {
        String whole = REUSABLE_BLOCK
                .matcher(source)
                .replaceAll(block -> Matcher.quoteReplacement(
                        index.reusableBlock(block.group(1)).orElse(block.group())));
        ShortcodeExpander shortcodes = new ShortcodeExpander(index, postId);
        html = new ImportedHtml(escapeCode(shortcodes.expand(whole.replaceAll("\r\n?", "\n"))), index.homeUrl());
        html.noteAll(
                DYNAMIC_BLOCK
                        .matcher(whole)
                        .results()
                        .map(block -> block.group(1))
                        .filter(name -> !name.equals("footnotes")),
                names -> msg("Left out blocks that WordPress fills in as it shows them: {names}", names));
        noteMissingAttachments(shortcodes.missingIds().stream());
        Element body = html.body();
        body.select("code:not(pre *)").stream()
                .filter(code -> code.wholeText().strip().contains("\n"))
                .forEach(code -> code.tagName("pre"));
        body.select("pre.wp-block-verse").forEach(verse -> markBreaks(verse.tagName("div"), true));
        markBreaks(body, !whole.contains("<!-- wp:"));
        body.select("a.wp-block-file__button").remove();
        html.simplify();
        Element prose = body.clone();
        prose.select("pre, code").remove();
        html.noteAll(
                ShortcodeExpander.findPluginShortcodes(prose.text()),
                names -> msg("Kept as text these shortcodes: {names}", names));
        for (Element link : body.select("a[href]")) {
            if (index.isPermalink(link.attr("href"))) {
                html.linkInternally(link, link.attr("href").replaceFirst("^[^/]*//[^/?]*/?", StoredHtml.SITE_PREFIX));
            }
        }
    }

    /** An address without an extension counts too, because image services such as Squarespace's have none. */
    static boolean isPicture(String url) {
        String name = url.replaceFirst("\\?.*", "").replaceFirst(".*/", "");
        return Format.isNamedLikeOne(name) || !name.contains(".");
    }

    /** Adds the featured image above the text, unless the text already shows it. */
    void addFeaturedImage(String id, WxrExportIndex index) {
        Optional<WxrExportIndex.Attachment> picture = index.attachment(id).filter(found -> !id.isEmpty());
        if (picture.isEmpty()) {
            noteMissingAttachments(Stream.of(id).filter(number -> number.matches("[1-9]\\d*")));
        } else if (html.body().select("img").stream()
                .noneMatch(image -> index.attachmentAt(image.attr("src")).equals(picture))) {
            html.body().prepend(ShortcodeExpander.figure(picture.get()));
        }
    }

    /** Adds the footnotes, which the block editor stores as JSON, separately from the post. */
    void addFootnotes(String json, WxrExportIndex index) {
        try {
            for (JsonNode footnote :
                    JsonFile.parse("footnotes", json.isEmpty() ? "[]" : json).items()) {
                html.addFootnote(
                        html.body().select("[data-fn]").stream()
                                .filter(mark -> mark.attr("data-fn").equals(footnote.text("id")))
                                .toList(),
                        new WordPressContent(footnote.text("content"), "", index).markdown());
            }
        } catch (Refusal unreadable) {
            html.notes().add(msg("Its footnotes cannot be read"));
        }
    }

    ImportedHtml html() {
        return html;
    }

    Set<Message> notes() {
        return html.notes();
    }

    String markdown() {
        return html.markdown();
    }

    private void noteMissingAttachments(Stream<String> ids) {
        html.noteAll(
                ids,
                list -> msg(
                        "It shows attachments that are not in the export, which may have another part: {ids}", list));
    }

    /** Syntax highlighters show markup that authors have not escaped. As HTML it would vanish. */
    private static String escapeCode(String source) {
        return CODE.matcher(source).replaceAll(code -> {
            Pattern tag = code.group(1).matches("(?is).*(brush|lang) ?:.*") ? HIGHLIGHTED_TAG : CODE_TAG;
            return Matcher.quoteReplacement(
                    code.group(1) + tag.matcher(code.group(3)).replaceAll("&lt;") + code.group(4));
        });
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
}
