package org.commonplace.blueprints.blog.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonplace.core.text.MarkdownEscaper;
import org.commonplace.core.text.Texts;

/** Knows where each part of a Markdown text is, so that one part can be changed while the rest stays as it was written. */
final class ParsedMarkdown {
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create(), FootnotesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(64)
            .maxInlineNesting(64)
            .build();

    record Edit(int start, int end, String replacement) {}

    private final String text;
    private final List<Node> nodes = new ArrayList<>();

    ParsedMarkdown(String text) {
        this.text = text;
        collect(PARSER.parse(text));
    }

    private void collect(Node parent) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            nodes.add(child);
            collect(child);
        }
    }

    <T extends Node> Stream<T> find(Class<T> type) {
        return nodes.stream()
                .filter(node -> type.isInstance(node) && !node.getSourceSpans().isEmpty())
                .map(type::cast);
    }

    /** Returns the index of every character that belongs to a node of this type. */
    BitSet positionsOf(Class<? extends Node> type) {
        BitSet positions = new BitSet();
        find(type).forEach(node -> positions.set(start(node), end(node)));
        return positions;
    }

    static int start(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    static int end(Node node) {
        return node.getSourceSpans().stream()
                .mapToInt(span -> span.getInputIndex() + span.getLength())
                .max()
                .orElseThrow();
    }

    /** Applies the edits. One that overlaps an earlier one is ignored. */
    String edit(Stream<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.sorted(Comparator.comparingInt(Edit::start)).toList()) {
            if (edit.start() >= copied) {
                result.append(text, copied, edit.start()).append(Texts.storable(edit.replacement()));
                copied = edit.end();
            }
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** Makes every line break in a paragraph visible. Two spaces are used, because a backslash could become part of an address. */
    String withHardLineBreaks() {
        return edit(nodes.stream()
                .filter(node -> node.getNext() instanceof SoftLineBreak
                        && !node.getSourceSpans().isEmpty())
                .map(node -> text.indexOf('\n', end(node)))
                .filter(lineEnd -> lineEnd >= 0)
                .map(lineEnd -> new Edit(lineEnd, lineEnd, "  ")));
    }

    /** Turns the images with these addresses into links. Each address maps to the label for an image without a description. */
    String withLinksForImages(Map<String, String> labels) {
        return edit(find(Image.class)
                .filter(image -> labels.containsKey(image.getDestination()))
                .map(image -> {
                    Node first = image.getFirstChild();
                    String label = first == null
                            ? MarkdownEscaper.escapeInline(labels.getOrDefault(image.getDestination(), ""))
                            : text.substring(start(image) + 2, end(image.getLastChild()));
                    String link = "[%s](%s)".formatted(label, image.getDestination());
                    return new Edit(start(image), end(image), image.getParent() instanceof Link ? label : link);
                }));
    }
}
