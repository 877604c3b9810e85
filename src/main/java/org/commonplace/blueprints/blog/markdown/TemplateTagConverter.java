package org.commonplace.blueprints.blog.markdown;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;

/** Converts Jekyll's Liquid tags and Hugo's shortcodes to Markdown. Unsupported tags stay as text. */
final class TemplateTagConverter {
    private static final String RAW = "\\{%-?\\s*raw\\s*-?%}";
    private static final String END_RAW = "\\{%-?\\s*endraw\\s*-?%}";
    static final String RAW_BLOCK = RAW + "(?s:.*?)" + END_RAW;

    private static final OutsideCodePattern TAG = new OutsideCodePattern(RAW + "\\n?(?<raw>(?s:.*?))" + END_RAW
            + "|(?<indent>(?m:^[ \\t]*))?(?:\\{%-?|\\{\\{<)\\s*highlight\\s+\"?(?<language>[\\w+#-]+)[^\\n]*?(?:%}|>}})(?<lit>(?s:.*?))(?:\\{%-?\\s*endhighlight\\s*-?%}|\\{\\{<\\s*/\\s*highlight\\s*>}})"
            + "|\\{\\{[<%](?<short>(?s:.{1,2000}?))[>%]}}|\\{%-?(?<liquid>[^\\n]*?)-?%}|\\{\\{(?<value>[^\\n]*?)}}");
    private static final Pattern ARGUMENT = Pattern.compile("(?:(\\w+)=)?(?:\"([^\"]*)\"|'([^']*)'|(\\S+))");

    private final UnaryOperator<String> addressOf;
    private final Function<String, Optional<String>> valueOf;
    private final Set<String> notes;

    /** The second function returns the value of a variable such as {@code page.title}. */
    TemplateTagConverter(
            UnaryOperator<String> addressOf, Function<String, Optional<String>> valueOf, Set<String> notes) {
        this.valueOf = valueOf;
        this.addressOf = addressOf;
        this.notes = notes;
    }

    String expand(String text) {
        return TAG.replace(text, this::expand, TemplateTagConverter::unescapeTags);
    }

    /** Removes the escaping that stopped the site generator from running tags inside code samples. */
    private static String unescapeTags(String code) {
        return code.replaceAll("(?m)^[ \\t]*(" + RAW + "|" + END_RAW + ")\\n|" + RAW + "|" + END_RAW, "")
                .replaceAll("(?s)(\\{\\{[<%])/\\*(.*?)\\*/([>%]}})", "$1$2$3");
    }

    private String expand(Matcher tag) {
        if (tag.group("raw") != null) {
            return tag.group("raw");
        }
        if (tag.group("lit") != null) {
            String indent = requireNonNullElse(tag.group("indent"), "");
            String code = unescapeTags(tag.group("lit"));
            return code.contains("\n")
                    ? "%s%s````%s\n%s\n%2$s````"
                            .formatted(
                                    tag.group("indent") == null ? "\n" : "",
                                    indent,
                                    tag.group("language"),
                                    code.replaceFirst("^\n", "").stripTrailing())
                    : indent + "`` " + code + " ``";
        }
        String inside = Stream.of("short", "liquid", "value")
                .map(tag::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .strip();
        return convertKnownTag(inside).orElseGet(() -> {
            notes.add("Kept as text: " + Texts.excerpt(Texts.oneLine(tag.group()), 60));
            return tag.group().replace("\n", " ");
        });
    }

    private Optional<String> convertKnownTag(String inside) {
        // Unnamed arguments are stored by position. Position 0 is the name of the tag.
        Map<String, String> arguments = new HashMap<>();
        ARGUMENT.matcher(inside)
                .results()
                .forEach(found -> arguments.put(
                        requireNonNullElse(found.group(1), String.valueOf(arguments.size())),
                        Stream.of(found.group(2), found.group(3), found.group(4))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse("")));
        String name = arguments.getOrDefault("0", "");
        String first = Stream.of("1", "id", "path")
                .map(arguments::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        String caption = Stream.of("title", "caption", "attr")
                .map(part -> arguments.getOrDefault(part, "").strip())
                .filter(part -> !part.isEmpty())
                .collect(joining(" – "));
        return switch (name) {
            case "site.baseurl", "site.url" -> Optional.of("");
            case "post_url", "link", "ref", "relref" -> Optional.of(addressOf.apply(first));
            case "figure" ->
                Optional.ofNullable(arguments.get("src"))
                        .map(picture -> "![%s](<%s>)%s"
                                .formatted(
                                        arguments.getOrDefault("alt", ""),
                                        picture,
                                        caption.isEmpty() ? "" : "\n\n*" + caption + "*"));
            case "param" -> valueOf.apply("page." + first);
            case "youtube" -> Optional.of("<https://youtu.be/" + first + ">");
            case "vimeo" -> Optional.of("<https://vimeo.com/" + first + ">");
            default ->
                Optional.of(name)
                        .filter(unused -> inside.matches("[\"'].*\\|\\s*((relative|absolute)_url|prepend:.*)"))
                        .map(addressOf)
                        .or(() -> inside.matches("[\\w.-]+(\\s*\\|\\s*(escape|relative_url|absolute_url))?")
                                ? valueOf.apply(inside.replaceFirst("\\s*\\|.*", ""))
                                : Optional.empty());
        };
    }
}
