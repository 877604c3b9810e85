package org.commonplace.blueprints.blog.html;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.commonplace.core.text.MarkdownEscaper;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Converts inline HTML, such as text, emphasis and links, for {@link HtmlToMarkdown}. */
final class InlineHtmlToMarkdown {
    /** The name of the placeholder element for a footnote reference. */
    static final String FOOTNOTE = "footnote-mark";

    private static final Set<String> KEPT_TAGS =
            Set.of("sub", "sup", "u", "ins", "mark", "kbd", "abbr", "cite", "q", "small", "ruby", "rt", "rp");

    private InlineHtmlToMarkdown() {}

    static String paragraph(List<Node> run) {
        return convertNodes(run)
                .lines()
                .map(line -> line.replaceAll("^[ \\u00A0]+|(?<![ \\u00A0])[ \\u00A0]++$", ""))
                .filter(line -> !line.isEmpty())
                .map(MarkdownEscaper::escapeLineStart)
                .collect(joining("\\\n"));
    }

    static int longestBacktickRun(String code) {
        return Pattern.compile("`+")
                .matcher(code)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }

    /** Converts the nodes, and writes a newline for each {@code br}. */
    private static String convertNodes(List<Node> nodes) {
        StringBuilder out = new StringBuilder();
        for (Node node : nodes) {
            String next = node instanceof TextNode text
                    ? escapeTagsAndMentions(escaped(text.getWholeText()))
                    : node instanceof Element element ? convertElement(element) : "";
            char last = out.isEmpty() ? 0 : out.charAt(out.length() - 1);
            if (last == '!' && next.startsWith("[")) {
                out.insert(out.length() - 1, '\\');
            } else if (last == '`' && next.startsWith("`")) {
                out.append("<span></span>");
            }
            out.append(last == ' ' && next.startsWith(" ") ? next.substring(1) : next);
        }
        return out.toString();
    }

    /** Stops text such as {@code #include} and {@code @name} from becoming a hashtag or a mention on this site. */
    private static String escapeTagsAndMentions(String text) {
        return text.replaceAll("(?<![\\p{L}\\p{N}/=&_#])[#@](?=\\d*\\p{L})", "<span>$0</span>");
    }

    private static String escaped(String text) {
        return MarkdownEscaper.escapeInline(text.replaceAll("\\s+", " "));
    }

    private static String convertElement(Element element) {
        String name = element.normalName();
        return switch (name) {
            case FOOTNOTE -> "[^" + element.text() + "]";
            case "br" -> "\n";
            case "img" ->
                element.attr("src").isBlank()
                        ? ""
                        : "![" + escaped(element.attr("alt")) + "](" + destination(element.attr("src")) + ")";
            case "code", "tt", "samp" -> code(element.wholeText().replaceAll("\\s+", " "));
            case "em", "i", "var", "dfn" -> wrap(element, inner -> emphasis(element, inner, "*", "em"));
            case "strong", "b" -> wrap(element, inner -> emphasis(element, inner, "**", "strong"));
            case "del", "s", "strike" -> wrap(element, inner -> emphasis(element, inner, "~~", "del"));
            case "a" -> wrap(element, inner -> link(element, inner));
            default ->
                wrap(element, inner -> KEPT_TAGS.contains(name) ? "<%1$s>%2$s</%1$s>".formatted(name, inner) : inner);
        };
    }

    /** Markdown delimiters must be next to the text, so leading and trailing spaces are moved outside them. */
    private static String wrap(Element element, UnaryOperator<String> mark) {
        String all = convertNodes(element.childNodes());
        String inner = all.strip();
        int start = all.length() - all.stripLeading().length();
        return inner.isEmpty()
                ? all
                : all.substring(0, start) + mark.apply(inner) + all.substring(start + inner.length());
    }

    /** Whether a Markdown delimiter works depends on the characters around it. If that is uncertain, an HTML tag is used. */
    private static String emphasis(Element element, String inner, String mark, String tag) {
        boolean plain = Character.isLetterOrDigit(inner.charAt(0))
                && (Character.isLetterOrDigit(inner.charAt(inner.length() - 1))
                        || (inner.matches("(?s).*[.,:;!?]") && endsAWord(element.nextSibling())))
                && element.children().isEmpty()
                && !(element.previousSibling() instanceof Element)
                && !(element.nextSibling() instanceof Element)
                && (HtmlToMarkdown.isBlock(element.parent())
                        || requireNonNull(element.parent()).nameIs("a"));
        return plain ? mark + inner + mark : "<%1$s>%2$s</%1$s>".formatted(tag, inner);
    }

    private static boolean endsAWord(@Nullable Node next) {
        return next == null
                || (next instanceof TextNode text && text.getWholeText().startsWith(" "));
    }

    private static String link(Element link, String inner) {
        String address = link.attr("href").strip();
        if (address.isEmpty()) {
            return inner;
        }
        return address.matches("https?://[^\\s<>]+") && address.equals(link.text())
                ? "<" + address + ">"
                : "[" + inner + "](" + destination(address) + ")";
    }

    private static String destination(String address) {
        return Pattern.compile("[\\s()<>\\\\]")
                .matcher(address.strip())
                .replaceAll(stray -> "%%%02X".formatted((int) stray.group().charAt(0)));
    }

    private static String code(String code) {
        String ticks = "`".repeat(longestBacktickRun(code) + 1);
        String pad =
                code.startsWith("`") || code.endsWith("`") || (code.startsWith(" ") && code.endsWith(" ")) ? " " : "";
        return code.isBlank() ? code : ticks + pad + code + pad + ticks;
    }
}
