package org.commonplace.core.text;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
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
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.ConcurrencyLimiter;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** CommonMark with tables, strikethrough, task lists, autolinks, footnotes, hashtags and mentions. */
@ExtensionApi
public final class Markdown {
    /** The parser and the renderer are recursive, so nesting is limited. Anything nested deeper is kept as text. */
    private static final int MAX_NESTING = 64;

    private static final ConcurrencyLimiter LIMITER =
            new ConcurrencyLimiter(2, msg("Too many texts are being rendered at once"));

    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.builder().maxCells(100_000).build(),
            StrikethroughExtension.builder().requireTwoTildes(true).build(),
            TaskListItemsExtension.create(),
            new BareUrlExtension(),
            AutolinkExtension.create(),
            FootnotesExtension.create());

    public static final Markdown ARTICLE = new Markdown(EXTENSIONS, "\n");

    /** Keeps line breaks, as the writers of short texts expect. */
    public static final Markdown REMARK = new Markdown(EXTENSIONS, "<br>\n");

    /**
     * A rendered text that is safe to show.
     *
     * @param html sanitised, with links to the site's own pages starting with {@link StoredHtml#SITE_PREFIX}
     * @param opening the plain text of its first paragraphs, for a summary
     * @param text the whole plain text, for search
     * @param mentions user names, in lower case
     * @param pictures the pictures on this site that it shows
     */
    public record Rendered(
            String html,
            String opening,
            String text,
            List<String> hashtags,
            List<String> mentions,
            List<UUID> pictures) {
        /** Returns the tags that the author listed explicitly, by removing this text's hashtags from an entry's tags. */
        public List<String> listedAmong(List<String> tags) {
            return tags.stream().filter(tag -> !hashtags.contains(tag)).toList();
        }
    }

    private final Parser parser;
    private final Parser editorParser;
    private final HtmlRenderer renderer;

    Markdown(List<Extension> extensions, String lineEnd) {
        parser = parser(extensions);
        editorParser = parser(extensions.stream()
                .filter(extension -> !(extension instanceof AutolinkExtension))
                .toList());
        renderer = HtmlRenderer.builder()
                .extensions(extensions)
                .percentEncodeUrls(true)
                .softbreak(lineEnd)
                .build();
    }

    private static Parser parser(List<Extension> extensions) {
        return Parser.builder()
                .extensions(extensions)
                .maxOpenBlockParsers(MAX_NESTING)
                .maxInlineNesting(MAX_NESTING)
                .build();
    }

    /** Renders a text for the visual editor to read. It is not sanitised, and addresses, hashtags and mentions stay plain text. */
    @Internal
    public String renderForEditor(String source) {
        return LIMITER.call(() -> toHtml(editorParser, source, new RenderLimit(source)));
    }

    /** Renders an article without linking mentions. */
    public static Rendered render(String source) {
        return ARTICLE.render(source, names -> Set.of());
    }

    /**
     * Renders a text. Throws {@link Refusal.Invalid} if its HTML would be too large or too complex.
     *
     * @param members takes user names in lower case and returns those that exist
     */
    public Rendered render(String source, UnaryOperator<Set<String>> members) {
        return LIMITER.call(() -> {
            RenderLimit limit = new RenderLimit(source);
            Element body = HtmlSanitiser.clean(unsanitised(source, limit), limit);
            HeadingLinker.link(body);
            HashtagLinker.link(body);
            MentionLinker.link(body, members);
            return describe(body.html(), body);
        });
    }

    /** Describes HTML that {@link #render} made earlier. */
    public static Rendered stored(String html) {
        return describe(html, Jsoup.parseBodyFragment(html).body());
    }

    private static Rendered describe(String html, Element body) {
        body.select("a.footnote-backref, sup.footnote-ref").remove();
        String text = Texts.storable(body.text());
        String opening = body.children().stream()
                .dropWhile(block -> !block.nameIs("p") || !block.hasText())
                .takeWhile(block -> block.nameIs("p"))
                .limit(10)
                .map(paragraph -> Texts.storable(paragraph.text()))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(joining(" "));
        List<String> hashtags = body.select("a[rel=tag]").stream()
                .map(link -> TagNames.normalise(link.text()))
                .distinct()
                .toList();
        List<String> mentions = body.select("a." + MentionLinker.CLASS).stream()
                .map(link -> link.text().substring(1).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        return new Rendered(
                html, opening.isEmpty() ? text : opening, text, hashtags, mentions, StoredHtml.pictures(body));
    }

    String unsanitised(String source, RenderLimit limit) {
        return toHtml(parser, source, limit);
    }

    private String toHtml(Parser chosen, String source, RenderLimit limit) {
        Node document;
        try {
            document = chosen.parse(CjkEmphasis.addPlaceholders(source));
        } catch (IllegalArgumentException tooManyCells) {
            throw RenderLimit.exceeded(
                    msg("Content is too complex to show: it has a table of more than 100,000 cells"));
        }
        document.accept(new FootnoteLimiter());
        renderer.render(document, limit);
        return CjkEmphasis.removePlaceholders(limit.html());
    }

    /** Limits the number of footnote references, because rendering time is quadratic in it. */
    private static final class FootnoteLimiter extends AbstractVisitor {
        private int references;

        @Override
        public void visit(CustomNode node) {
            if (node instanceof FootnoteReference && ++references > 2_000) {
                throw RenderLimit.exceeded(
                        msg("Content is too complex to show: it has more than 2,000 footnote marks"));
            }
            visitChildren(node);
        }
    }
}
