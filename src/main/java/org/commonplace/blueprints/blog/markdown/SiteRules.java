package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what a site generator showed, and how. The default methods describe a folder of plain Markdown. */
interface SiteRules {
    /** Returns whether the generator made no page of this Markdown file, whatever its content. */
    default boolean hidesPage(Path file) {
        return false;
    }

    /** Returns whether readers of the page could not get this picture or other file from the old site. */
    default boolean hidesFile(Path file, Path page) {
        return false;
    }

    default Optional<String> reasonForDraft(MarkdownFile source, ImportFormats formats) {
        return Optional.empty();
    }

    /** Returns whether the page had an address but was in none of the site's lists. */
    default boolean isUnlisted(MarkdownFile source) {
        return HugoSite.restricts(source.frontMatter(), "list").orElse(false);
    }

    default boolean keepsLineBreaks() {
        return false;
    }

    default boolean showsHtmlBlocks() {
        return true;
    }

    /** Returns the path prefix of the old site's URLs, without a trailing slash. */
    default String basePath() {
        return "";
    }

    /** Returns a setting that a page's text can refer to. */
    default Optional<String> setting(String name) {
        return Optional.empty();
    }

    default Stream<String> tags(FrontMatter fields) {
        return Stream.concat(Stream.of("tags", "tag", "categories").flatMap(fields::list), fields.items("category"));
    }

    /** Returns the page's addresses. One that does not start with a slash could not be resolved. */
    default Stream<String> oldAddresses(MarkdownFile source) {
        FrontMatter fields = source.frontMatter();
        return Stream.concat(
                Stream.of("permalink", "redirect_from")
                        .flatMap(fields::list)
                        .map(path -> path.replaceFirst("^/?", "/")),
                Stream.of("url", "aliases").flatMap(fields::list).filter(path -> path.startsWith("/")));
    }
}
