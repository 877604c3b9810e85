package org.commonplace.blueprints.blog.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailure;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;

/** Rewrites what Jekyll, Hugo and Obsidian add to Markdown, and points links and pictures at this site. Code is left alone. */
final class Dialect {
    private static final String CODE =
            "(?<code>(?m:^[ \\t>]*(?<fence>`{3,}|~{3,})(?s:.*?)(?:^[ \\t>]*\\k<fence>[`~]*[ \\t]*$|\\z))|(?<ticks>`++)[^\\n]*?\\k<ticks>(?!`))";
    private static final Pattern HIGHLIGHT = Pattern.compile(
            "(?s)(?:\\{%-?|\\{\\{<)\\s*highlight\\s+\"?([\\w+#-]+)[^\\n]*?(?:%}|>}})\\n?(.*?)\\n?(?:\\{%-?\\s*endhighlight\\s*-?%}|\\{\\{<\\s*/\\s*highlight\\s*>}})");
    private static final Pattern RAW =
            Pattern.compile("(?m)^\\{%-?\\s*(?:end)?raw\\s*-?%}\\n|\\{%-?\\s*(?:end)?raw\\s*-?%}");
    private static final Pattern TAG =
            outsideCode("\\{\\{[<%](?<short>[^\\n]*?)[>%]}}|\\{%-?(?<liquid>[^\\n]*?)-?%}|\\{\\{(?<value>[^\\n]*?)}}");
    private static final Pattern WIKI = outsideCode(
            "(?<embed>!?)\\[\\[(?<target>[^\\[\\]|#\\n]*?)(?:#(?<part>[^\\[\\]|\\n]*?))?(?:\\\\?\\|(?<label>[^\\[\\]\\n]*))?]](?!\\()|(?<aside>%%(?s:.*?)%%)");
    private static final Pattern ADDRESS = outsideCode(
            "(?<before>]\\([ \\t]*|(?m:^ {0,3}\\[(?!\\^)[^\\]\\n]+]:[ \\t]*)|\\s(?:src|href)=[\"'])(?<address><[^<>\\n]+>|(?:[^\\s()<>\"]|\\([^\\s()]*\\)){1,500}+)");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    /** What the site calls a file of the folder. Empty if it has no address there. */
    interface Places {
        Optional<String> of(Path file);
    }

    private final Vault vault;
    private final Source source;
    private final Places places;
    private final Set<String> notes;

    Dialect(Vault vault, Source source, Places places, Set<String> notes) {
        this.vault = vault;
        this.source = source;
        this.places = places;
        this.notes = notes;
    }

    private static Pattern outsideCode(String regex) {
        return Pattern.compile(CODE + "|" + regex);
    }

    private static String replace(Pattern pattern, String text, Function<Matcher, String> replacement) {
        Matcher match = pattern.matcher(text);
        return match.replaceAll(unused ->
                Matcher.quoteReplacement(match.group("code") == null ? replacement.apply(match) : match.group()));
    }

    /** Our own export is in no dialect. */
    String markdown() {
        String text = source.body();
        if (source.head().own("kind").isEmpty()) {
            text = HIGHLIGHT.matcher(text).replaceAll("````$1\n$2\n````");
            text = replace(
                    TAG,
                    vault.flavour() == Vault.Flavour.OBSIDIAN
                            ? text
                            : RAW.matcher(text).replaceAll(""),
                    this::tag);
            text = replace(WIKI, text, this::wikiLink);
        }
        return replace(ADDRESS, text, this::address);
    }

    private String tag(Matcher tag) {
        String inside = Stream.of("short", "liquid", "value")
                .map(tag::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .strip();
        String name = inside.replaceFirst("\\s.*", "");
        String argument = QUOTED.matcher(inside)
                .results()
                .findFirst()
                .map(quoted -> requireNonNullElse(quoted.group(1), quoted.group(2)))
                .orElse(inside.replaceFirst("\\S+\\s*", ""));
        if (inside.matches("site\\.(baseurl|url)")) {
            return "";
        }
        if (Set.of("post_url", "link", "ref", "relref").contains(name)
                || inside.matches("[\"'].*\\|\\s*((relative|absolute)_url|prepend:.*)")) {
            return vault.resolve(source.file(), argument.replaceFirst("#.*", ""), true)
                    .flatMap(this::place)
                    .orElse(argument.replace(" ", "%20"));
        }
        if (name.equals("figure")) {
            String caption = attribute(inside, "(?:caption|title)");
            return "![%s](<%s>)%s"
                    .formatted(
                            attribute(inside, "alt"),
                            attribute(inside, "src"),
                            caption.isEmpty() ? "" : "\n\n*" + caption + "*");
        }
        if (Set.of("youtube", "vimeo").contains(name)) {
            return (name.equals("vimeo") ? "<https://vimeo.com/" : "<https://youtu.be/") + argument + ">";
        }
        notes.add("Kept as text: " + Texts.excerpt(tag.group(), 60));
        return tag.group();
    }

    /** Obsidian does not show what stands between {@code %%}, so its writer may not mean it to be read. */
    private String wikiLink(Matcher link) {
        if (link.group("aside") != null) {
            if (vault.flavour() != Vault.Flavour.OBSIDIAN) {
                return link.group();
            }
            notes.add("Left out its %% comments");
            return "";
        }
        String target = link.group("target").strip();
        Optional<Path> file = vault.resolve(source.file(), target, true).filter(found -> !target.isEmpty());
        if (file.isEmpty() && vault.flavour() != Vault.Flavour.OBSIDIAN) {
            return link.group();
        }
        String label = Stream.of(link.group("label"), target, link.group("part"))
                .filter(text -> text != null && !text.matches("|\\d+(x\\d+)?"))
                .findFirst()
                .orElse(target);
        boolean picture = !link.group("embed").isEmpty()
                && file.filter(found -> !Vault.isMarkdown(found)).isPresent();
        if (file.isEmpty() && !link.group("embed").isEmpty()) {
            notes.add("There is no file " + target);
        }
        return file.flatMap(this::place)
                .map(address -> "%s[%s](%s)".formatted(picture ? "!" : "", label, address))
                .orElse(label);
    }

    private String address(Matcher link) {
        String written = link.group("address");
        String rest = link.group("before").endsWith("'") ? written.replaceFirst("^[^']*", "") : "";
        String target = written.substring(0, written.length() - rest.length())
                .replaceAll("^<|>$", "")
                .replaceFirst("[?#].*", "");
        if (target.isEmpty() || target.matches("(?i)([a-z][a-z0-9+.-]*:|//).*|.*/media/[0-9a-f-]{36}/\\w+")) {
            return link.group();
        }
        Optional<Path> file = Stream.of(decoded(target), target)
                .flatMap(name -> vault.resolve(source.file(), name, vault.flavour() == Vault.Flavour.OBSIDIAN).stream())
                .findFirst();
        if (file.isEmpty() && target.matches("(?i).*\\.(jpe?g|png|gif|webp|heic|svg|md)")) {
            notes.add("There is no file " + target + " in the folder");
        }
        return file.flatMap(this::place)
                .map(address -> link.group("before") + address + rest)
                .orElse(link.group());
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

    private static String decoded(String target) {
        try {
            return URLDecoder.decode(target.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return target;
        }
    }

    private static String attribute(String inside, String name) {
        return Pattern.compile("\\b" + name + "=\"([^\"]*)\"")
                .matcher(inside)
                .results()
                .findFirst()
                .map(found -> found.group(1))
                .orElse("");
    }
}
