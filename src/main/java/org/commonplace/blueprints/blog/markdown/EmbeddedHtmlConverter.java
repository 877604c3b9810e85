package org.commonplace.blueprints.blog.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonplace.blueprints.blog.markdown.ParsedMarkdown.Edit;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;

/** Converts the HTML in a Markdown text that this site would show as source, or would show although the old site hid it. */
final class EmbeddedHtmlConverter {
    private static final Set<String> LEFT_OUT =
            Set.of("script", "style", "svg", "noscript", "template", "form", "canvas", "dialog");
    private static final Set<String> PLAYERS = Set.of("iframe", "video", "audio", "object", "embed");
    private static final Set<String> WITHOUT_END_TAG = Set.of("embed", "img", "input", "hr", "br");

    private static final String ATTRIBUTES = "(?:\\s(?:[^<>\"']++|\"[^\"]*+\"|'[^']*+')*+|/)?>";

    /** The last two alternatives match what shortcodes are converted to, which is not read as Markdown inside an HTML block. */
    private static final Pattern START = Pattern.compile("(?<!\\\\)(?:<!--|<(?<name>[a-zA-Z][\\w-]*+)" + ATTRIBUTES
            + "|<(?<address>https://[^\\s<>]++)>|!\\[(?<alt>[^\\[\\]\\n]*+)]\\(<(?<picture>[^<>\\n]++)>\\))");

    private static final Pattern INVISIBLE = Pattern.compile("(?i)display\\s*:\\s*none|visibility\\s*:\\s*hidden");
    private static final Pattern SHORTCODE = Pattern.compile("\\{\\{[<%]\\s*(/?)");

    private final String text;
    private final ParsedMarkdown parsed;
    private final BitSet code;
    private final BitSet indentedCode;
    private final BitSet htmlBlocks;
    private final Set<String> notes;

    EmbeddedHtmlConverter(String text, Set<String> notes) {
        this.text = text;
        this.notes = notes;
        parsed = new ParsedMarkdown(text);
        code = parsed.positionsOf(FencedCodeBlock.class);
        code.or(parsed.positionsOf(Code.class));
        indentedCode = parsed.positionsOf(IndentedCodeBlock.class);
        htmlBlocks = parsed.positionsOf(HtmlBlock.class);
    }

    String convert() {
        List<Edit> edits = new ArrayList<>();
        Matcher start = START.matcher(text);
        for (int from = 0; start.find(from); ) {
            Optional<Edit> edit = isCode(start.start()) ? Optional.empty() : convert(start);
            edit.ifPresent(edits::add);
            from = edit.map(Edit::end).orElse(start.start() + 1);
        }
        return parsed.edit(edits.stream());
    }

    /** Removes the HTML blocks, except those inside a shortcode, which Hugo passes on without reading them. */
    String withoutBlocks() {
        Matcher shortcode = SHORTCODE.matcher(text);
        return parsed.edit(parsed.find(HtmlBlock.class)
                .filter(block -> !shortcode.find(ParsedMarkdown.start(block))
                        || shortcode.group(1).isEmpty())
                .map(block -> {
                    if (!block.getLiteral().strip().matches("<!--\\s*more\\s*-->")) {
                        notes.add(
                                "Left out its HTML blocks, as Hugo does without the setting markup.goldmark.renderer.unsafe");
                    }
                    return new Edit(ParsedMarkdown.start(block), ParsedMarkdown.end(block), "");
                }));
    }

    /** Turns the {@code img} elements with these addresses into links. Each address maps to the label for one without a description. */
    String withLinksForImages(Map<String, String> labels) {
        List<Edit> edits = new ArrayList<>();
        for (Matcher tag = START.matcher(text); tag.find(); ) {
            if ("img".equalsIgnoreCase(tag.group("name")) && !isCode(tag.start())) {
                Element image = parse(tag.group());
                String label = labels.get(image.attr("src"));
                if (label != null) {
                    String link = link(image.attr("src"), image.attr("alt").isBlank() ? label : image.attr("alt"));
                    edits.add(new Edit(tag.start(), tag.end(), link));
                }
            }
        }
        return parsed.edit(edits.stream());
    }

    private boolean isCode(int index) {
        return code.get(index) || indentedCode.get(index);
    }

    private Optional<Edit> convert(Matcher start) {
        if (start.group("name") != null) {
            return convertElement(start, start.group("name").toLowerCase(Locale.ROOT));
        }
        if (start.group().equals("<!--")) {
            return removeComment(start.start());
        }
        String html = start.group("address") != null
                ? link(start.group("address"), start.group("address"))
                : new Element("img")
                        .attr("src", start.group("picture").replace(" ", "%20"))
                        .attr("alt", start.group("alt"))
                        .outerHtml();
        return Optional.of(new Edit(start.start(), start.end(), html)).filter(edit -> htmlBlocks.get(edit.start()));
    }

    /** Readers can see a post's source here, so a comment is removed. A block comment without an end hides the rest of the text. */
    private Optional<Edit> removeComment(int start) {
        int close = text.indexOf("-->", start + 2);
        if (!htmlBlocks.get(start) && (close < 0 || code.get(close))) {
            return Optional.empty();
        }
        int end = close < 0 ? text.length() : close + 3;
        if (!text.substring(start, end).matches("<!--\\s*more\\s*-->")) {
            notes.add("Left out its hidden comments");
        }
        return Optional.of(removal(start, end));
    }

    private Optional<Edit> convertElement(Matcher tag, String name) {
        Element element = parse(tag.group());
        boolean hidden = element.hasAttr("hidden")
                || INVISIBLE.matcher(element.attr("style")).find();
        if (hidden || LEFT_OUT.contains(name)) {
            // Without an end tag, the name of an element is only mentioned in a sentence, and stays as text.
            Optional<Integer> end = endOfElement(tag, name)
                    .or(() -> Optional.of(endOfBlock(tag.end())).filter(unused -> hidden));
            end.ifPresent(
                    unused -> notes.add("Left out %s<%s> element".formatted(hidden ? "a hidden " : "its ", name)));
            return end.map(index -> removal(tag.start(), index));
        }
        if (PLAYERS.contains(name)) {
            return convertPlayer(tag.start(), endOfElement(tag, name).orElse(tag.end()), name);
        }
        // Kramdown reads Markdown inside such an element, for which CommonMark needs an empty line.
        return Optional.of(new Edit(tag.end(), tag.end(), "\n\n"))
                .filter(unused -> element.attr("markdown").matches("1|block") && htmlBlocks.get(tag.start()));
    }

    private Optional<Edit> convertPlayer(int start, int end, String name) {
        Element player = Jsoup.parseBodyFragment(text.substring(start, end)).selectFirst("[src], [data-src], [data]");
        if (player == null) {
            return Optional.empty();
        }
        String address = player.attr(player.hasAttr("src") ? "src" : player.hasAttr("data") ? "data" : "data-src")
                .strip()
                .replaceFirst("^//", "https://")
                .replace(" ", "%20");
        notes.add("Its <%s> element is now a link".formatted(name));
        boolean insideHtml =
                start > 0 && htmlBlocks.get(start - 1) && !isBlank(htmlBlocks.previousClearBit(start) + 1, start);
        return Optional.of(
                new Edit(start, end, insideHtml ? link(address, address) : "[%1$s](%1$s)".formatted(address)));
    }

    private Optional<Integer> endOfElement(Matcher start, String name) {
        if (WITHOUT_END_TAG.contains(name) || start.group().endsWith("/>")) {
            return Optional.of(start.end());
        }
        boolean nests = !name.equals("script") && !name.equals("style");
        Matcher tag =
                Pattern.compile("(?i)<(/?)" + name + ATTRIBUTES).matcher(text).region(start.end(), text.length());
        for (int depth = 1; tag.find(); ) {
            boolean closes = !tag.group(1).isEmpty();
            if (!closes && !nests && !htmlBlocks.get(start.start())) {
                break;
            }
            depth += code.get(tag.start())
                    ? 0
                    : closes ? -1 : nests && !tag.group().endsWith("/>") ? 1 : 0;
            if (depth == 0) {
                return Optional.of(tag.end());
            }
        }
        return Optional.empty();
    }

    private int endOfBlock(int from) {
        int emptyLine = text.indexOf("\n\n", from);
        return emptyLine < 0 ? text.length() : emptyLine;
    }

    /** Removes whole lines where it can, because an empty line would end the HTML block around them. */
    private Edit removal(int start, int end) {
        int lineStart = text.lastIndexOf('\n', start) + 1;
        int lineEnd = text.indexOf('\n', end);
        return lineEnd >= 0 && isBlank(lineStart, start) && isBlank(end, lineEnd)
                ? new Edit(lineStart, lineEnd + 1, "")
                : new Edit(start, end, "");
    }

    private boolean isBlank(int start, int end) {
        return text.substring(start, end).isBlank();
    }

    /** The XML parser keeps a tag such as {@code <td>}, which the HTML parser drops outside a table. */
    private static Element parse(String startTag) {
        Element element = Jsoup.parse(startTag, "", Parser.xmlParser().settings(ParseSettings.htmlDefault))
                .firstElementChild();
        return element == null ? new Element("span") : element;
    }

    private static String link(String address, String label) {
        return new Element("a").attr("href", address).text(label).outerHtml();
    }
}
