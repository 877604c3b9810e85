package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.kit.UrlPaths;

/** Converts Jekyll, Hugo and Obsidian syntax to plain Markdown, and rewrites links and pictures to point to this site. */
final class MarkdownDialectConverter {
    private static final String COMMENT = "\\{%-?\\s*comment\\s*-?%}(?s:.*?)(?:\\{%-?\\s*endcomment\\s*-?%}|\\z)";
    private static final OutsideCodePattern LIQUID_COMMENT = new OutsideCodePattern(COMMENT);
    private static final OutsideCodePattern OBSIDIAN_COMMENT = new OutsideCodePattern("%%(?s:.*?)(?:%%|\\z)");
    private static final OutsideCodePattern ATTRIBUTES = new OutsideCodePattern(
            "(?m:^[*-] .*\\n\\{:\\s*toc}\\n?|^\\{:[^\\n{}]*}[ \\t]*(?:\\n|$))|\\{:[^\\n{}]*}| \\{#[\\w-]+}(?m:$)");
    private static final OutsideCodePattern OBSIDIAN_MARKUP = new OutsideCodePattern(
            "==(?<marked>[^\\s=][^\\n=]*)==|(?<=> )\\[!(?<callout>\\w+)][+-]?(?<title>[^\\n]*)| \\^[\\w-]+(?m:$)");
    private static final OutsideCodePattern PLAYER = new OutsideCodePattern(
            "(?is:<(?<player>iframe|video|audio)\\b(?:(?!</\\k<player>).){0,1000}?\\ssrc=[\"'](?<source>[^\"'\\s]+).*?</\\k<player>>)");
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
        String shown = (obsidian ? OBSIDIAN_COMMENT : LIQUID_COMMENT).replace(text, comment -> "");
        if (!shown.equals(text)) {
            notes.add("Left out its hidden comments");
        }
        return shown;
    }

    /** Returns the converted text. A Commonplace export is already plain Markdown, so its syntax is not converted. */
    String convert() {
        String body = source.body();
        String text = source.cover()
                        .filter(picture -> !body.contains(picture) && !picture.contains("[["))
                        .map(picture -> "![](<" + picture + ">)\n\n")
                        .orElse("")
                + body;
        if (source.frontMatter().exportField("kind").isEmpty()) {
            text = obsidian
                    ? OBSIDIAN_MARKUP.replace(text, MarkdownDialectConverter::convertObsidianMarkup)
                    : ATTRIBUTES.replace(
                            new TemplateTagConverter(this::resolveTagTarget, notes).expand(text), list -> "");
            text = PLAYER.replace(
                    text,
                    player -> "[%1$s](%1$s)".formatted(player.group("source").replaceFirst("^//", "https://")));
            text = WIKI_LINK.replace(text, this::convertWikiLink);
        }
        return LINK_TARGET.replace(text, this::rewriteLink);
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
        if (file.isEmpty() && embedded) {
            notes.add("There is no file " + target + " in the folder");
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
        return urls.fileAtOldUrl(target)
                .or(() -> findFile(target))
                .flatMap(this::resolveUrl)
                .map(address -> link.group("before") + address + rest)
                .orElse(link.group());
    }

    private Optional<Path> findFile(String target) {
        if (target.isEmpty() || target.matches("(?i)([a-z][a-z0-9+.-]*:|//).*|.*/media/[0-9a-f-]{36}/\\w+")) {
            return Optional.empty();
        }
        String sitePath =
                target.replaceFirst("^" + Pattern.quote(generator.rules().basePath()) + "(?=/)", "");
        Optional<Path> file = Stream.of(UrlPaths.decodeLeniently(sitePath), sitePath)
                .flatMap(name -> importFolder.resolve(source.file(), name, obsidian).stream())
                .findFirst();
        if (file.isEmpty() && target.matches("(?i).*\\.(jpe?g|png|gif|webp|heic|svg|md)")) {
            notes.add("There is no file " + target + " in the folder");
        }
        return file;
    }

    private Optional<String> resolveUrl(Path file) {
        try {
            return urls.urlOf(file);
        } catch (Refusal | CommandFailedException failure) {
            if (failure instanceof CommandFailedException answer && !answer.isItemFailure()) {
                throw failure;
            }
            notes.add("Left out %s. %s".formatted(importFolder.relativePath(file), failure.getMessage()));
            return Optional.empty();
        }
    }
}
