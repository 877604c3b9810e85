package org.commonplace.core.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** CommonMark with tables, strikethrough, task lists, autolinks, footnotes and hashtags. */
public final class Markdown {
    /** Parser and renderer recurse. Deeper nesting is kept as text. */
    private static final int DEEPEST = 64;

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

    public static Rendered render(String source) {
        Document document = Sanitiser.clean(SITE.unsanitised(source));
        List<String> hashtags = Hashtags.link(document.body());
        String html = document.body().html();
        document.select("a.footnote-backref, sup.footnote-ref").remove();
        String text = document.body().text();
        String opening = document.body().children().stream()
                .dropWhile(block -> !block.nameIs("p") || !block.hasText())
                .takeWhile(block -> block.nameIs("p"))
                .limit(10)
                .map(Element::text)
                .collect(joining(" "));
        return new Rendered(html, opening.isEmpty() ? text : opening, text, hashtags);
    }

    /** The hashtags that {@link #render} linked in this HTML. */
    public static List<String> hashtagsIn(String html) {
        return Jsoup.parseBodyFragment(html).select("a[rel=tag]").stream()
                .map(link -> Tags.normalise(link.text()))
                .toList();
    }

    String unsanitised(String source) {
        return renderer.render(parser.parse(source));
    }
}
