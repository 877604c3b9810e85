package org.commonplace.core.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** The text of a document outside code and links, in which words can be turned into links. */
final class LinkableText {
    private static final Set<String> SKIPPED_ELEMENTS = Set.of("a", "code", "pre", "kbd");

    /** The maximum number of links that are added to one text. */
    private static final int MAX_LINKS = 500;

    private final List<TextNode> nodes = new ArrayList<>();
    private int links;

    /** Looks only at text that has one of the marks in it. */
    LinkableText(Element body, String marks) {
        body.filter((node, depth) -> {
            if (node instanceof TextNode text
                    && marks.chars().anyMatch(mark -> text.getWholeText().indexOf(mark) >= 0)) {
                nodes.add(text);
            }
            return SKIPPED_ELEMENTS.contains(node.nodeName())
                    ? NodeFilter.FilterResult.SKIP_ENTIRELY
                    : NodeFilter.FilterResult.CONTINUE;
        });
    }

    Stream<MatchResult> matches(Pattern pattern) {
        return nodes.stream()
                .flatMap(node -> pattern.matcher(node.getWholeText()).results());
    }

    /** Wraps each match in the element that the function returns for it, if any. */
    void link(Pattern pattern, Function<MatchResult, Optional<Element>> linkFor) {
        for (TextNode node : nodes) {
            String text = node.getWholeText();
            List<Node> pieces = new ArrayList<>();
            int end = 0;
            for (Matcher match = pattern.matcher(text); links < MAX_LINKS && match.find(); ) {
                Optional<Element> link = linkFor.apply(match);
                if (link.isPresent()) {
                    links++;
                    pieces.add(new TextNode(text.substring(end, match.start())));
                    pieces.add(link.get().text(match.group()));
                    end = match.end();
                }
            }
            if (!pieces.isEmpty()) {
                requireNonNull(node.parent()).insertChildren(node.siblingIndex(), pieces);
                node.text(text.substring(end));
            }
        }
    }
}
