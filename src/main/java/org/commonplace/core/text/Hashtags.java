package org.commonplace.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** Finds {@code #words} in running text, but not in code or links, and links them to their tag pages. */
final class Hashtags {
    private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_]";
    private static final Pattern HASHTAG = Pattern.compile(
            "(?<![\\p{L}\\p{M}\\p{N}_#&/=])#(?=[\\p{N}_]{0,63}\\p{L})(" + LETTER + "[\\p{L}\\p{M}\\p{N}_-]*(?<!-))");
    private static final Set<String> LITERAL = Set.of("a", "code", "pre", "kbd");

    /** Bounds the links that one text can grow. */
    private static final int MOST_LINKS = 500;

    private final Set<String> tags = new HashSet<>();
    private int links;

    private Hashtags() {}

    static void link(Element body) {
        List<TextNode> candidates = new ArrayList<>();
        body.filter((node, depth) -> {
            if (node instanceof TextNode text && text.getWholeText().contains("#")) {
                candidates.add(text);
            }
            return LITERAL.contains(node.nodeName())
                    ? NodeFilter.FilterResult.SKIP_ENTIRELY
                    : NodeFilter.FilterResult.CONTINUE;
        });
        candidates.forEach(new Hashtags()::link);
    }

    private void link(TextNode node) {
        String text = node.getWholeText();
        List<Node> pieces = new ArrayList<>();
        int end = 0;
        for (Matcher hashtag = HASHTAG.matcher(text); links < MOST_LINKS && hashtag.find(); ) {
            String tag = Tags.normalise(hashtag.group(1));
            if (Tags.isUsable(tag) && (tags.size() < Tags.MOST || tags.contains(tag))) {
                tags.add(tag);
                links++;
                pieces.add(new TextNode(text.substring(end, hashtag.start())));
                pieces.add(new Element("a")
                        .attr("href", Html.SITE + "tags/" + URLEncoder.encode(tag, UTF_8))
                        .attr("rel", "tag")
                        .text(hashtag.group()));
                end = hashtag.end();
            }
        }
        if (!pieces.isEmpty()) {
            requireNonNull(node.parent()).insertChildren(node.siblingIndex(), pieces);
            node.text(text.substring(end));
        }
    }
}
