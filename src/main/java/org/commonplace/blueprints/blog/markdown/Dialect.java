package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailure;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Words;
import org.commonplace.kit.UrlPaths;

/** Converts Jekyll, Hugo and Obsidian syntax to plain Markdown, and rewrites links and pictures to point to this site. */
final class Dialect {
    private static final String COMMENT = "\\{%-?\\s*comment\\s*-?%}(?s:.*?)(?:\\{%-?\\s*endcomment\\s*-?%}|\\z)";
    private static final OutsideCode LIQUID_ASIDE = new OutsideCode(COMMENT);
    private static final OutsideCode VAULT_ASIDE = new OutsideCode("%%(?s:.*?)(?:%%|\\z)");
    private static final OutsideCode ATTRIBUTES = new OutsideCode(
            "(?m:^[*-] .*\\n\\{:\\s*toc}\\n?|^\\{:[^\\n{}]*}[ \\t]*(?:\\n|$))|\\{:[^\\n{}]*}| \\{#[\\w-]+}(?m:$)");
    private static final OutsideCode VAULT_MARKS = new OutsideCode(
            "==(?<marked>[^\\s=][^\\n=]*)==|(?<=> )\\[!(?<callout>\\w+)][+-]?(?<title>[^\\n]*)| \\^[\\w-]+(?m:$)");
    private static final OutsideCode PLAYER = new OutsideCode(
            "(?is:<(?<player>iframe|video|audio)\\b(?:(?!</\\k<player>).){0,1000}?\\ssrc=[\"'](?<source>[^\"'\\s]+).*?</\\k<player>>)");
    private static final OutsideCode WIKI = new OutsideCode(
            "(?<embed>!?)\\[\\[(?<target>[^\\[\\]|#\\n]*?)(?:#(?<part>[^\\[\\]|\\n]*?))?(?:\\\\?\\|(?<label>[^\\[\\]\\n]*))?]](?!\\()");
    private static final OutsideCode ADDRESS = new OutsideCode(
            "(?<before>]\\([ \\t]*|(?m:^ {0,3}\\[(?!\\^)[^\\]\\n]+]:[ \\t]*)|\\s(?:src|href)=[\"'])(?<address><[^<>\\n]+>|(?:[^\\s()<>\"]|\\([^\\s()]*\\)){1,500}+)");

    interface Places {
        /** Returns the URL of an imported file on this site, or empty if it has none. */
        Optional<String> of(Path file);

        /** Returns the file in a Commonplace export that had this URL on the old site. */
        default Optional<Path> formerlyAt(String address) {
            return Optional.empty();
        }
    }

    private final Vault vault;
    private final Generator generator;
    private final Source source;
    private final Places places;
    private final Set<String> notes;
    private final boolean notebook;

    Dialect(Vault vault, Generator generator, Source source, Places places, Set<String> notes) {
        this.vault = vault;
        this.generator = generator;
        this.source = source;
        this.places = places;
        this.notes = notes;
        notebook = generator.flavour() == Generator.Flavour.OBSIDIAN;
    }

    /** Removes comments that the site generator hid, because the author may not want them to be read. */
    static String withoutAsides(String text, boolean notebook, List<String> notes) {
        String shown = (notebook ? VAULT_ASIDE : LIQUID_ASIDE).replace(text, aside -> "");
        if (!shown.equals(text)) {
            notes.add("Left out its hidden comments");
        }
        return shown;
    }

    /** Returns the converted text. A Commonplace export is already plain Markdown, so its syntax is not converted. */
    String markdown() {
        String body = source.body();
        String text = source.cover()
                        .filter(picture -> !body.contains(picture) && !picture.contains("[["))
                        .map(picture -> "![](<" + picture + ">)\n\n")
                        .orElse("")
                + body;
        if (source.head().own("kind").isEmpty()) {
            text = notebook
                    ? VAULT_MARKS.replace(text, Dialect::mark)
                    : ATTRIBUTES.replace(new TemplateTags(this::addressOf, notes).expand(text), list -> "");
            text = PLAYER.replace(
                    text,
                    player -> "[%1$s](%1$s)".formatted(player.group("source").replaceFirst("^//", "https://")));
            text = WIKI.replace(text, this::wikiLink);
        }
        return ADDRESS.replace(text, this::address);
    }

    private static String mark(Matcher mark) {
        if (mark.group("callout") != null) {
            return "**"
                    + (mark.group("title").isBlank()
                            ? Words.label(mark.group("callout"))
                            : mark.group("title").strip()) + "**\n>";
        }
        return mark.group("marked") == null ? "" : "<mark>" + mark.group("marked") + "</mark>";
    }

    private String addressOf(String target) {
        Optional<Path> file = vault.resolve(source.file(), target.replaceFirst("#.*", ""), true);
        if (file.isEmpty() && !target.startsWith("/")) {
            notes.add("There is no file " + target + " in the folder");
        }
        return file.flatMap(this::place).orElse(target.replace(" ", "%20"));
    }

    private String wikiLink(Matcher link) {
        String target = link.group("target").strip();
        Optional<Path> file = vault.resolve(source.file(), target, true).filter(found -> !target.isEmpty());
        if (file.isEmpty() && !notebook) {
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
        String mark = embedded && file.filter(Vault::isMarkdown).isEmpty() ? "!" : "";
        return file.flatMap(this::place)
                .map(address -> "%s[%s](%s)".formatted(mark, label, address))
                .orElse(label);
    }

    private String address(Matcher link) {
        String written = link.group("address");
        String rest = link.group("before").endsWith("'") ? written.replaceFirst("^[^']*", "") : "";
        String target = written.substring(0, written.length() - rest.length())
                .replaceAll("^<|>$", "")
                .replaceFirst("[?#].*", "");
        return places.formerlyAt(target)
                .or(() -> file(target))
                .flatMap(this::place)
                .map(address -> link.group("before") + address + rest)
                .orElse(link.group());
    }

    private Optional<Path> file(String target) {
        if (target.isEmpty() || target.matches("(?i)([a-z][a-z0-9+.-]*:|//).*|.*/media/[0-9a-f-]{36}/\\w+")) {
            return Optional.empty();
        }
        String below = target.replaceFirst("^" + Pattern.quote(generator.basePath()) + "(?=/)", "");
        Optional<Path> file = Stream.of(UrlPaths.decodeLeniently(below), below)
                .flatMap(name -> vault.resolve(source.file(), name, notebook).stream())
                .findFirst();
        if (file.isEmpty() && target.matches("(?i).*\\.(jpe?g|png|gif|webp|heic|svg|md)")) {
            notes.add("There is no file " + target + " in the folder");
        }
        return file;
    }

    private Optional<String> place(Path file) {
        try {
            return places.of(file);
        } catch (Refusal | CommandFailure failure) {
            if (failure instanceof CommandFailure answer && !answer.isAboutTheItem()) {
                throw failure;
            }
            notes.add("Left out %s. %s".formatted(vault.name(file), failure.getMessage()));
            return Optional.empty();
        }
    }
}
