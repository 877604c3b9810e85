package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.UrlPaths;

/** Converts Jekyll, Hugo and Obsidian syntax to plain Markdown, and rewrites links and pictures to point to this site. */
final class MarkdownDialectConverter {
    private static final OutsideCodePattern TEMPLATE_COMMENT = new OutsideCodePattern("(?<raw>"
            + TemplateTagConverter.RAW_BLOCK + ")"
            + "|\\{%-?\\s*comment\\b[^%]*%}(?s:.*?)(?:\\{%-?\\s*endcomment\\s*-?%}|\\z)|\\{%-?\\s*#(?s:.*?)%}"
            + "|\\{::comment}(?s:.*?)(?:\\{:/(?:comment)?}|\\z)"
            + "|\\{\\{[<%]\\s*comment\\s*[>%]}}(?s:.*?)\\{\\{[<%]\\s*/\\s*comment\\s*[>%]}}");
    private static final OutsideCodePattern OBSIDIAN_COMMENT = new OutsideCodePattern("%%(?s:.*?)(?:%%|\\z)");
    private static final OutsideCodePattern ATTRIBUTES = new OutsideCodePattern(
            "(?m:^[*-] .*\\n\\{:\\s*toc}\\n?|^\\{:[^\\n{}]*}[ \\t]*(?:\\n|$))|\\{:[^\\n{}]*}| \\{#[\\w-]+}(?m:$)");
    private static final OutsideCodePattern OBSIDIAN_MARKUP = new OutsideCodePattern(
            "==(?<marked>[^\\s=][^\\n=]*)==|(?<=> )\\[!(?<callout>\\w+)][+-]?(?<title>[^\\n]*)| \\^[\\w-]+(?m:$)");
    private static final OutsideCodePattern WIKI_LINK = new OutsideCodePattern(
            "(?<embed>!?)\\[\\[(?<target>[^\\[\\]|#\\n]*?)(?:#(?<part>[^\\[\\]|\\n]*?))?(?:\\\\?\\|(?<label>[^\\[\\]\\n]*))?]](?!\\()");
    private static final OutsideCodePattern LINK_TARGET = new OutsideCodePattern(
            "(?<before>]\\([ \\t]*|(?m:^ {0,3}\\[(?!\\^)[^\\]\\n]+]:[ \\t]*)|\\s(?:src|href)=[\"'])(?<address><[^<>\\n]+>|(?:[^\\s()<>\"]|\\([^\\s()]*\\)){1,500}+)");

    interface UrlResolver {
        /** Returns the URL of an imported file on this site, or empty if it has none. */
        Optional<String> urlOf(Path file);

        /** Returns the file in a Commonplace export that had this URL on the old site. */
        default Optional<Path> fileAtOldUrl(String address) {
            return Optional.empty();
        }
    }

    private final MarkdownFolder importFolder;
    private final SiteGenerator generator;
    private final MarkdownFile source;
    private final UrlResolver urls;
    private final Set<String> notes;
    private final boolean obsidian;

    /** The file name of each attachment that the text refers to, by its URL on this site. */
    private final Map<String, String> attachments = new HashMap<>();

    MarkdownDialectConverter(
            MarkdownFolder importFolder,
            SiteGenerator generator,
            MarkdownFile source,
            UrlResolver urls,
            Set<String> notes) {
        this.importFolder = importFolder;
        this.generator = generator;
        this.source = source;
        this.urls = urls;
        this.notes = notes;
        obsidian = generator.flavour() == SiteGenerator.Flavour.OBSIDIAN;
    }

    /** Removes comments that the site generator hid, because the author may not want them to be read. */
    static String withoutComments(String text, boolean obsidian, List<String> notes) {
        String shown = obsidian
                ? OBSIDIAN_COMMENT.replace(text, comment -> "")
                : TEMPLATE_COMMENT.replace(text, found -> found.group("raw") == null ? "" : found.group());
        if (!shown.equals(text)) {
            notes.add("Left out its hidden comments");
        }
        return shown;
    }

    /** Returns the converted text. A Commonplace export is already plain Markdown, so its syntax is not converted. */
    String convert() {
        String body = source.body();
        String text = source.cover()
                        .filter(picture -> !body.contains(picture))
                        .map(picture ->
                                picture.contains("[[") ? picture.replaceFirst("^!?", "!") : "![](<" + picture + ">)")
                        .map(picture -> picture + "\n\n")
                        .orElse("")
                + body;
        if (source.frontMatter().exportField("kind").isEmpty()) {
            text = convertSyntax(text);
        }
        text = LINK_TARGET.replace(text, this::rewriteLink);
        return attachments.isEmpty()
                ? text
                : new EmbeddedHtmlConverter(new ParsedMarkdown(text).withLinksForImages(attachments), notes)
                        .withLinksForImages(attachments);
    }

    private String convertSyntax(String written) {
        String text = obsidian
                ? OBSIDIAN_MARKUP.replace(written, MarkdownDialectConverter::convertObsidianMarkup)
                : ATTRIBUTES.replace(
                        new TemplateTagConverter(this::resolveTagTarget, this::variable, notes).expand(written),
                        list -> {
                            notes.add("Left out " + Texts.excerpt(Texts.oneLine(list.group()), 60));
                            return "";
                        });
        if (!generator.rules().showsHtmlBlocks()) {
            text = new EmbeddedHtmlConverter(text, notes).withoutBlocks();
        }
        text = WIKI_LINK.replace(new EmbeddedHtmlConverter(text, notes).convert(), this::convertWikiLink);
        return generator.rules().keepsLineBreaks() ? new ParsedMarkdown(text).withHardLineBreaks() : text;
    }

    private Optional<String> variable(String name) {
        if (name.equals("page.title")) {
            return Optional.of(source.title());
        }
        String field = name.substring(name.indexOf('.') + 1);
        return name.startsWith("page.")
                ? source.frontMatter().text(field)
                : generator.rules().setting(field).filter(unused -> name.startsWith("site."));
    }

    private static String convertObsidianMarkup(Matcher mark) {
        if (mark.group("callout") != null) {
            return "**"
                    + (mark.group("title").isBlank()
                            ? ExternalNames.label(mark.group("callout"))
                            : mark.group("title").strip())
                    + "**\n>";
        }
        return mark.group("marked") == null ? "" : "<mark>" + mark.group("marked") + "</mark>";
    }

    private String resolveTagTarget(String target) {
        Optional<Path> file = importFolder.resolve(source.file(), target.replaceFirst("#.*", ""), true);
        if (file.isEmpty() && !target.startsWith("/")) {
            notes.add("There is no file " + target + " in the folder");
        }
        return file.flatMap(this::resolveUrl).orElse(target.replace(" ", "%20"));
    }

    private String convertWikiLink(Matcher link) {
        String target = link.group("target").strip();
        Optional<Path> file = importFolder.resolve(source.file(), target, true).filter(found -> !target.isEmpty());
        if (file.isEmpty() && !obsidian) {
            return link.group();
        }
        boolean embedded = !link.group("embed").isEmpty();
        // The label of an embedded picture may be a size, such as 100x200, which is ignored.
        String label = Stream.of(link.group("label"), target, link.group("part"))
                .filter(text -> text != null && !text.isEmpty() && !(embedded && text.matches("\\d+(x\\d+)?")))
                .findFirst()
                .orElse(target);
        if (file.isEmpty() && !target.isEmpty()) {
            notes.add("There is no file " + target + " in the folder");
        } else if (embedded && file.filter(MarkdownFolder::isMarkdown).isPresent()) {
            notes.add("The embedded note " + target + " is now a link");
        } else if (link.group("part") != null) {
            notes.add("Left out #%s from a link".formatted(link.group("part")));
        }
        String mark = embedded && file.filter(MarkdownFolder::isMarkdown).isEmpty() ? "!" : "";
        return file.flatMap(this::resolveUrl)
                .map(address -> "%s[%s](%s)".formatted(mark, label, address))
                .orElse(label);
    }

    private String rewriteLink(Matcher link) {
        String written = link.group("address");
        String rest = link.group("before").endsWith("'") ? written.replaceFirst("^[^']*", "") : "";
        String target = written.substring(0, written.length() - rest.length())
                .replaceAll("^<|>$", "")
                .replaceFirst("[?#].*", "");
        Optional<String> address =
                urls.fileAtOldUrl(target).or(() -> findFile(target)).flatMap(this::resolveUrl);
        if (address.isPresent() && written.contains("#")) {
            notes.add("Left out %s from a link".formatted(written.replaceAll("^[^#]*|['>].*", "")));
        }
        return address.map(url -> link.group("before") + url + rest).orElse(link.group());
    }

    private Optional<Path> findFile(String target) {
        if (target.isEmpty()
                || target.matches("(?i)([a-z][a-z0-9+.-]*:|//).*|.*/media/[0-9a-f-]{36}/\\w+")
                || attachments.containsKey(target)) {
            return Optional.empty();
        }
        String sitePath =
                target.replaceFirst("^" + Pattern.quote(generator.rules().basePath()) + "(?=/)", "");
        Optional<Path> file = Stream.of(UrlPaths.decodeLeniently(sitePath), sitePath)
                .flatMap(name -> importFolder.resolve(source.file(), name, obsidian).stream())
                .findFirst();
        if (file.isEmpty() && target.matches("(?i).*\\.(?!html?$|php$)[a-z][a-z0-9]{1,3}")) {
            notes.add("There is no file " + target + " in the folder");
        }
        return file;
    }

    private Optional<String> resolveUrl(Path file) {
        try {
            if (MarkdownFolder.isMarkdown(file)) {
                return urls.urlOf(file);
            }
            generator.reasonToWithhold(file, source.file()).ifPresent(reason -> {
                throw new Refusal.Invalid("file", reason);
            });
            Optional<String> url = urls.urlOf(file);
            if (url.isPresent() && !MarkdownFolder.isPictureOrVideo(file)) {
                attachments.put(url.get(), String.valueOf(file.getFileName()));
                notes.add(importFolder.relativePath(file) + " is now an attachment, which readers download");
            }
            return url;
        } catch (Refusal | CommandFailedException failure) {
            if (failure instanceof CommandFailedException answer && !answer.isItemFailure()) {
                throw failure;
            }
            notes.add("Left out %s. %s".formatted(importFolder.relativePath(file), failure.getMessage()));
            return Optional.empty();
        }
    }
}
