package org.commonplace.blueprints.blog.html;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Converts HTML to Markdown that is easy to edit. Tables, figures and other elements that Markdown lacks stay as HTML. */
public final class HtmlToMarkdown {
    private static final Set<String> BLOCKS = Set.of(
            "body p div section article aside header footer main nav form fieldset center address blockquote pre hr ul ol li dl dt dd h1 h2 h3 h4 h5 h6 table caption thead tbody tfoot tr td th figure figcaption details summary"
                    .split(" "));
    private static final Set<String> KEPT_ATTRIBUTES =
            Set.of("href", "src", "alt", "title", "colspan", "rowspan", "start", "lang", "dir");
    private static final Pattern LANGUAGE = Pattern.compile("(?:language-|lang[-:]|brush:\\s*)([\\w+#-]+)");

    private HtmlToMarkdown() {}

    public static String convert(Element body) {
        String text = Texts.storable(blocks(body));
        return text.isEmpty() ? "" : text + "\n";
    }

    public static boolean isBlock(@Nullable Node node) {
        return node instanceof Element element && BLOCKS.contains(element.normalName());
    }

    private static String blocks(Element parent) {
        List<String> blocks = new ArrayList<>();
        List<Node> run = new ArrayList<>();
        for (Node child : parent.childNodes()) {
            if (child instanceof Element element && element.stream().anyMatch(HtmlToMarkdown::isBlock)) {
                blocks.add(InlineHtmlToMarkdown.paragraph(run));
                run.clear();
                blocks.add(block(element));
            } else {
                run.add(child);
            }
        }
        blocks.add(InlineHtmlToMarkdown.paragraph(run));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(joining("\n\n"));
    }

    private static String block(Element element) {
        return switch (element.normalName()) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> heading(element);
            case "hr" -> "***";
            case "pre" -> code(element);
            case "blockquote" ->
                blocks(element)
                        .lines()
                        .map(line -> ("> " + line).stripTrailing())
                        .collect(joining("\n"));
            case "ul", "ol" -> list(element);
            case "table", "dl", "details" -> html(element);
            case "figure" ->
                element.select("img").size() == 1
                                && element.select("figcaption").hasText()
                                && element.select("figure, table, blockquote").size() == 1
                        ? html(element)
                        : blocks(element);
            default -> blocks(element);
        };
    }

    private static String heading(Element heading) {
        String text = InlineHtmlToMarkdown.paragraph(heading.childNodes())
                .replace("\\\n", " ")
                .replaceFirst("(?<!\\\\)#$", "\\\\#");
        return text.isEmpty() ? "" : "#".repeat(heading.normalName().charAt(1) - '0') + " " + text;
    }

    private static String code(Element pre) {
        String code = pre.wholeText().replaceFirst("^\n+", "").stripTrailing();
        String fence = "`".repeat(Math.max(3, InlineHtmlToMarkdown.longestBacktickRun(code) + 1));
        Matcher language =
                LANGUAGE.matcher(String.join(" ", pre.select("[class]").eachAttr("class")));
        return code.isEmpty() ? "" : fence + (language.find() ? language.group(1) : "") + "\n" + code + "\n" + fence;
    }

    /** Content that is in a list but outside any item, as a nested list often is, is added to the previous item. */
    private static String list(Element list) {
        List<String> items = new ArrayList<>();
        for (Node child : list.childNodes()) {
            String text = blocks(child.nameIs("li") ? (Element) child : new Element("div").appendChild(child.clone()));
            if (child.nameIs("li") || (items.isEmpty() && !text.isEmpty())) {
                items.add(text);
            } else if (!text.isEmpty()) {
                items.set(items.size() - 1, items.get(items.size() - 1) + "\n\n" + text);
            }
        }
        int number = list.attr("start").matches("\\d{1,6}") ? Integer.parseInt(list.attr("start")) : 1;
        List<String> lines = new ArrayList<>();
        for (String item : items) {
            String marker = list.nameIs("ol") ? number++ + ". " : "- ";
            // Remove the blank line before a nested list, so that the outer list stays a tight list.
            String tight = item.replaceFirst("^([^\n<>`][^\n]*)\n\n(?=(- |1\\. )\\S)", "$1\n");
            lines.add((marker + tight.replaceAll("\n(?=[^\n])", "\n" + " ".repeat(marker.length()))).stripTrailing());
        }
        return String.join("\n", lines);
    }

    /** Writes the element as HTML without blank lines, because a blank line ends an HTML block in Markdown. */
    private static String html(Element element) {
        Element holder = StoredHtml.parse("").appendChild(element.clone());
        for (Element each : holder.getAllElements()) {
            each.attributes().asList().stream()
                    .filter(attribute -> !KEPT_ATTRIBUTES.contains(attribute.getKey()))
                    .forEach(attribute -> each.removeAttr(attribute.getKey()));
        }
        holder.forEachNode(node -> {
            if (node instanceof org.jsoup.nodes.TextNode text
                    && requireNonNull(text.parent()).closest("pre") == null) {
                text.text(text.getWholeText().replaceAll("\\s+", " "));
            }
        });
        return holder.html()
                .replaceAll("<!--.*?-->", "")
                .replace("\n", "&#10;")
                .replaceAll(" ?(<(?:tr|dt|dd)[ >])", "\n$1");
    }
}
