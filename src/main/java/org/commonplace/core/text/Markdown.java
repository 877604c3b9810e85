package org.commonplace.core.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonplace.core.Turns;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** CommonMark with tables, strikethrough, task lists, autolinks, footnotes and hashtags. */
public final class Markdown {
    /** Parser and renderer recurse. Deeper nesting is kept as text. */
    private static final int DEEPEST = 64;

    private static final Turns TURNS = new Turns(2, "Too many texts are being rendered at once");

    private static final Markdown SITE = new Markdown(List.of(
            TablesExtension.builder().maxCells(100_000).build(),
            StrikethroughExtension.create(),
            TaskListItemsExtension.create(),
            AutolinkExtension.create(),
            FootnotesExtension.create()));

    /**
     * A text made safe to show.
     *
     * @param html sanitised, with links to the site's own pages starting at {@link Html#SITE}
     * @param opening the words of its first paragraphs, for a summary
     * @param text all of its words, for search
     */
    public record Rendered(String html, String opening, String text, List<String> hashtags) {}

    private final Parser parser;
    private final HtmlRenderer renderer;

    Markdown(List<Extension> extensions) {
        parser = Parser.builder()
                .extensions(extensions)
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST)
                .build();
        renderer = HtmlRenderer.builder()
                .extensions(extensions)
                .percentEncodeUrls(true)
                .build();
    }

    /** Throws {@link Refusal.Invalid} for a text whose HTML would be out of all proportion. */
    public static Rendered render(String source) {
        return TURNS.take(() -> {
            Budget budget = new Budget(source);
            Element body = Sanitiser.clean(SITE.unsanitised(source, budget), budget);
            Hashtags.link(body);
            return describe(body.html(), body);
        });
    }

    /** Describes HTML that {@link #render} made earlier. */
    public static Rendered stored(String html) {
        return describe(html, Jsoup.parseBodyFragment(html).body());
    }

    private static Rendered describe(String html, Element body) {
        body.select("a.footnote-backref, sup.footnote-ref").remove();
        String text = body.text();
        String opening = body.children().stream()
                .dropWhile(block -> !block.nameIs("p") || !block.hasText())
                .takeWhile(block -> block.nameIs("p"))
                .limit(10)
                .map(Element::text)
                .collect(joining(" "));
        List<String> hashtags = body.select("a[rel=tag]").stream()
                .map(link -> Tags.normalise(link.text()))
                .distinct()
                .toList();
        return new Rendered(html, opening.isEmpty() ? text : opening, text, hashtags);
    }

    String unsanitised(String source, Budget budget) {
        Node document;
        try {
            document = parser.parse(source);
        } catch (IllegalArgumentException tooManyCells) {
            throw Budget.exceeded("a table of more than 100,000 cells");
        }
        document.accept(new FootnoteCount());
        renderer.render(document, budget);
        return budget.html();
    }

    /** The renderer's time grows with the square of this count. */
    private static final class FootnoteCount extends AbstractVisitor {
        private int references;

        @Override
        public void visit(CustomNode node) {
            if (node instanceof FootnoteReference && ++references > 2_000) {
                throw Budget.exceeded("more than 2,000 footnote marks");
            }
            visitChildren(node);
        }
    }
}
