package org.commonplace.blueprints.blog.markdown;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.text.MarkdownEscaper;
import org.commonplace.core.text.Texts;

/** Handles the front matter that a post has no field for. It is either added to the text or named in the report. */
final class UnusedFields {
    /** These fields are imported, or only chose how the old site showed the page. */
    private static final Set<String> HANDLED = Set.of("""
            title summary description excerpt image cover featured_image featuredimage cover_image tags tag categories category
            date publishdate pubdate published created lastmod last_modified_at updated modified expirydate unpublishdate
            draft private publish visibility permalink redirect_from commonplace layout cssclass cssclasses""".split("\\s+"));

    private static final Set<String> HANDLED_BY_A_GENERATOR = Set.of("url", "aliases", "build", "_build", "headless");
    private static final Pattern LINK_OR_TEXT = Pattern.compile("(?<link>\\[\\[[^\\[\\]]+]])|(?s:.+?)(?=\\[\\[|\\z)");

    private UnusedFields() {}

    /**
     * Lists a vault's properties above the note's text, as Obsidian does. Properties may be personal and Obsidian Publish hides them, so a
     * note that others can read gets them only if it has no text and is not marked for publishing.
     */
    static MarkdownFile addToText(MarkdownFile source, SiteGenerator generator, boolean isPrivate) {
        FrontMatter fields = source.frontMatter();
        boolean vault = generator.flavour() == SiteGenerator.Flavour.OBSIDIAN;
        List<String> names = fields.fields().keySet().stream()
                .filter(name -> !HANDLED.contains(name) && (vault || !HANDLED_BY_A_GENERATOR.contains(name)))
                .filter(name -> !fields.flatten(name).isEmpty())
                .toList();
        if (names.isEmpty()) {
            return source;
        }
        boolean empty = Texts.looksEmpty(source.body());
        if (!vault || !(isPrivate || (empty && !fields.flag("publish").orElse(false)))) {
            source.notes().add("Left out of its front matter: " + String.join(", ", names));
            return source;
        }
        source.notes().add("Its properties are now a list in its text");
        String list = names.stream()
                .map(name -> "- **%s:** %s\n".formatted(escape(name), escape(fields.flatten(name))))
                .collect(joining());
        return new MarkdownFile(
                source.file(),
                fields,
                source.title(),
                empty ? list : list + "\n***\n\n" + source.body(),
                source.notes());
    }

    /** A property is plain text, except for its wiki links. */
    private static String escape(String value) {
        return LINK_OR_TEXT
                .matcher(Texts.oneLine(value))
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) == null ? MarkdownEscaper.escapeInline(part.group()) : part.group()));
    }
}
