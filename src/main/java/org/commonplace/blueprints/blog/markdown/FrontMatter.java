package org.commonplace.blueprints.blog.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** The YAML, TOML or JSON front matter of a file, and the body after it. Values stay as text: a title of {@code 1.10} is not a number. */
record FrontMatter(Map<String, Object> fields, String body, boolean isPresent) {
    private static final Pattern DELIMITED =
            Pattern.compile("(?sm)\\A\\s*(---|\\+\\+\\+)[ \\t]*\\n(.*?)^(?:\\1|\\.\\.\\.)[ \\t]*$\\n*");
    private static final Pattern JSON = Pattern.compile("(?sm)\\A\\s*(\\{\\s*\"[^\\n]*}|\\{\\s*\".*?^})[ \\t]*$\\n*");
    private static final Pattern UNCLOSED = Pattern.compile("\\A\\s*(---|\\+\\+\\+)[ \\t]*\\n\\s*[\\w-]+\\s*[:=]");

    static FrontMatter of(String text) {
        Matcher json = JSON.matcher(text);
        if (json.find()) {
            return of(yaml(json.group(1)), text.substring(json.end()));
        }
        Matcher head = DELIMITED.matcher(text);
        if (!head.find()) {
            if (UNCLOSED.matcher(text).find()) {
                throw new Refusal.Invalid("file", "Its front matter has no closing line");
            }
            return new FrontMatter(Map.of(), text, false);
        }
        Object parsed = head.group(1).equals("---") ? yaml(head.group(2)) : toml(head.group(2));
        if (!(parsed instanceof Map)) {
            // This is text between two horizontal rules. Reject it if it looks like fields: one may be "draft".
            if (UNCLOSED.matcher(text).find()) {
                throw new Refusal.Invalid("file", "Its front matter is not valid YAML: a colon needs a space after it");
            }
            return new FrontMatter(Map.of(), text, false);
        }
        return of(parsed, text.substring(head.end()));
    }

    private static FrontMatter of(@Nullable Object parsed, String body) {
        Map<?, ?> map = parsed instanceof TomlTable table
                ? table.toMap()
                : parsed instanceof Map<?, ?> given ? given : Map.of();
        Map<String, Object> fields = new HashMap<>();
        map.forEach((name, value) -> Optional.ofNullable(value)
                .ifPresent(given -> fields.put(String.valueOf(name).toLowerCase(Locale.ROOT), given)));
        return new FrontMatter(fields, body, true);
    }

    private static Object yaml(String text) {
        try {
            return requireNonNullElse(
                    new Load(LoadSettings.builder()
                                    .setSchema(new FailsafeSchema())
                                    // This lets front matter be empty or contain only a comment.
                                    .setTagConstructors(Map.of(Tag.NULL, nothing -> null))
                                    .setAllowDuplicateKeys(true)
                                    .build())
                            .loadFromString(text),
                    Map.of());
        } catch (MarkedYamlEngineException e) {
            throw invalid(
                    "YAML", e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1), e.getProblem());
        } catch (YamlEngineException e) {
            throw invalid("YAML", 1, String.valueOf(e.getMessage()));
        }
    }

    private static Object toml(String text) {
        TomlParseResult result = Toml.parse(text);
        if (result.hasErrors()) {
            throw invalid(
                    "TOML",
                    result.errors().get(0).position().line(),
                    String.valueOf(result.errors().get(0).getMessage()));
        }
        return result.toMap();
    }

    private static Refusal invalid(String language, int line, String problem) {
        return new Refusal.Invalid(
                "file",
                "Its front matter is not valid %s, at line %d: %s"
                        .formatted(language, line + 1, Texts.excerpt(Texts.oneLine(problem), 120)));
    }

    /** Returns the value of the first of these fields that has one. */
    Optional<String> text(String... names) {
        return Stream.of(names).flatMap(name -> scalar(fields.get(name))).findFirst();
    }

    /** Returns a field as a list. A single string is split at commas or, if it has none, at spaces. */
    Stream<String> list(String name) {
        Object value = value(name);
        return value instanceof List<?> items
                ? items.stream().flatMap(FrontMatter::scalar)
                : scalar(value)
                        .flatMap(text -> Stream.of(text.split(text.contains(",") ? "," : "\\s+")))
                        .map(String::strip);
    }

    /** Rejects a value that is neither true nor false, because a wrong guess could publish a draft. */
    Optional<Boolean> flag(String name) {
        return text(name).map(value -> {
            if (!value.matches("(?i)true|false|yes|no|on|off|[yn01]")) {
                throw new Refusal.Invalid(
                        name, "Its %s '%s' is neither true nor false".formatted(name, Texts.excerpt(value, 40)));
            }
            return value.matches("(?i)true|yes|on|[y1]");
        });
    }

    /** Returns a field of the {@code commonplace} section, which a member's export writes. */
    Optional<String> exportField(String name) {
        return section("commonplace").text(name);
    }

    /** Returns the fields nested under this name. The result is empty if there are none. */
    FrontMatter section(String name) {
        return of(fields.get(name), "");
    }

    /** Reads a field that holds either one section or a list of sections. */
    Stream<FrontMatter> sections(String name) {
        return value(name) instanceof List<?> items
                ? items.stream().map(item -> of(item, ""))
                : Stream.of(section(name));
    }

    private @Nullable Object value(String name) {
        return fields.get(name) instanceof TomlArray array ? array.toList() : fields.get(name);
    }

    private static Stream<String> scalar(@Nullable Object value) {
        return Stream.ofNullable(value)
                .filter(given -> !(given instanceof Map
                        || given instanceof List
                        || given instanceof TomlArray
                        || given instanceof TomlTable))
                .map(given -> given.toString().strip())
                .filter(text -> !text.matches("|~|null"));
    }
}
