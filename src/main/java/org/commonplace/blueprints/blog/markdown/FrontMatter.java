package org.commonplace.blueprints.blog.markdown;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** The YAML, TOML or JSON front matter of a file, and the body after it. Values stay as text: a title of {@code 1.10} is not a number. */
record FrontMatter(Map<String, Object> fields, String body, boolean isPresent) {
    static final FrontMatter NONE = new FrontMatter(Map.of(), "", false);

    /** The library's own merge tag is not used, because merging then never ends for a mapping that includes itself. */
    private static final Tag MERGE = new Tag("!merge");

    private static final int MAX_DEPTH = 3;
    private static final Pattern DELIMITED =
            Pattern.compile("(?sm)\\A\\s*(---|\\+\\+\\+)[ \\t]*\\n(.*?)^(?:\\1|\\.\\.\\.)[ \\t]*$\\n*");
    private static final Pattern JSON = Pattern.compile("(?sm)\\A\\s*(\\{\\s*\"[^\\n]*}|\\{\\s*\".*?^})[ \\t]*$\\n*");
    private static final Pattern UNCLOSED = Pattern.compile("\\A\\s*(---|\\+\\+\\+)[ \\t]*\\n\\s*[\\w-]+\\s*[:=]");

    /** Stands for one {@code <<}. No two are equal, so a mapping can have several. */
    private static final class MergeKey {
        @Override
        public String toString() {
            return "<<";
        }
    }

    /** Keeps every value as text, but marks YAML's merge keys, through which a page can inherit {@code published: false}. */
    private static final class MergingSchema extends FailsafeSchema {
        @Override
        public ScalarResolver getScalarResolver() {
            ScalarResolver plain = super.getScalarResolver();
            return (value, implicit) -> implicit && value.equals("<<") ? MERGE : plain.resolve(value, implicit);
        }
    }

    /** Parses a file of settings, which has no delimiters, as the value of one field. */
    static FrontMatter ofSettings(String name, String text, boolean isToml) {
        String yaml =
                text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text.replaceAll("(?m)^---\\s*$", "");
        return of(Map.of(name, isToml ? toml(text, 0) : yaml(yaml, 0)), "");
    }

    static FrontMatter of(String text) {
        Matcher json = JSON.matcher(text);
        if (json.find()) {
            return of(yaml(json.group(1), 1), text.substring(json.end()));
        }
        Matcher head = DELIMITED.matcher(text);
        if (!head.find()) {
            if (UNCLOSED.matcher(text).find()) {
                throw new Refusal.Invalid("file", "Its front matter has no closing line");
            }
            return new FrontMatter(Map.of(), text, false);
        }
        Object parsed = head.group(1).equals("---") ? yaml(head.group(2), 1) : toml(head.group(2), 1);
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
        return new FrontMatter(merged(map, Collections.newSetFromMap(new IdentityHashMap<>())), body, true);
    }

    /** A mapping's own fields have priority over merged ones, and an earlier merged mapping over a later one. */
    private static Map<String, Object> merged(Map<?, ?> map, Set<Object> visited) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (!visited.add(map)) {
            return fields;
        }
        map.forEach((name, value) -> {
            if (name instanceof MergeKey) {
                for (Object other : value instanceof List<?> several ? several : Collections.singleton(value)) {
                    if (other instanceof Map<?, ?> inherited) {
                        merged(inherited, visited).forEach(fields::putIfAbsent);
                    }
                }
            } else if (value != null) {
                fields.put(String.valueOf(name).toLowerCase(Locale.ROOT), value);
            }
        });
        return fields;
    }

    private static Object yaml(String text, int linesBefore) {
        try {
            return requireNonNullElse(
                    new Load(LoadSettings.builder()
                                    .setSchema(new MergingSchema())
                                    // This lets front matter be empty or contain only a comment.
                                    .setTagConstructors(
                                            Map.of(Tag.NULL, nothing -> null, MERGE, unused -> new MergeKey()))
                                    .setAllowDuplicateKeys(true)
                                    .build())
                            .loadFromString(text),
                    Map.of());
        } catch (MarkedYamlEngineException e) {
            throw invalid(
                    "YAML",
                    linesBefore,
                    e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1),
                    e.getProblem());
        } catch (YamlEngineException e) {
            throw invalid("YAML", linesBefore, 1, String.valueOf(e.getMessage()));
        }
    }

    private static Object toml(String text, int linesBefore) {
        TomlParseResult result = Toml.parse(text);
        if (result.hasErrors()) {
            throw invalid(
                    "TOML",
                    linesBefore,
                    result.errors().get(0).position().line(),
                    String.valueOf(result.errors().get(0).getMessage()));
        }
        return result.toMap();
    }

    private static Refusal invalid(String language, int linesBefore, int line, String problem) {
        return new Refusal.Invalid(
                "file",
                "%s is not valid %s, at line %d: %s"
                        .formatted(
                                linesBefore > 0 ? "Its front matter" : "It",
                                language,
                                linesBefore + line,
                                Texts.excerpt(Texts.oneLine(problem), 120)));
    }

    /** Returns the value of the first of these fields that has one. */
    Optional<String> text(String... names) {
        return Stream.of(names).flatMap(name -> scalar(value(name))).findFirst();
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

    /** Returns a field as a list. A single string is one item. */
    Stream<String> items(String name) {
        return value(name) instanceof List<?> items ? items.stream().flatMap(FrontMatter::scalar) : text(name).stream();
    }

    /** Returns a field of any shape as one text, with commas between its parts. */
    String flatten(String name) {
        return flatten(fields.get(name), 0);
    }

    /** The depth is limited because a YAML alias can refer to the value that contains it. */
    private static String flatten(@Nullable Object value, int depth) {
        if (value instanceof TomlArray array) {
            return flatten(array.toList(), depth);
        }
        if (depth > MAX_DEPTH && scalar(value).findAny().isEmpty()) {
            return "…";
        }
        Stream<String> parts = value instanceof List<?> items
                ? items.stream().map(item -> flatten(item, depth + 1))
                : Stream.concat(
                        scalar(value),
                        of(value, "").fields().entrySet().stream()
                                .map(field -> field.getKey() + ": " + flatten(field.getValue(), depth + 1)));
        return parts.collect(joining(", "));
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
        return of(value(name), "");
    }

    /** Reads a field that holds either one section or a list of sections. */
    Stream<FrontMatter> sections(String name) {
        return value(name) instanceof List<?> items
                ? items.stream().map(item -> of(item, ""))
                : Stream.of(section(name));
    }

    private @Nullable Object value(String name) {
        Object value = fields.get(name.toLowerCase(Locale.ROOT));
        return value instanceof TomlArray array ? array.toList() : value;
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
