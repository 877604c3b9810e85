package org.commonplace.blueprints.recipes.amount;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.text.ExternalNames;

/**
 * Describes a unit that can follow a number. Units are loaded from {@code resources/recipes/units.txt}.
 *
 * @param size its size in grams or millilitres, or 1 if it is neither a weight nor a volume
 * @param english its English spellings, each as singular and plural
 */
public record Unit(
        String name, Kind kind, UnitSystem system, Fraction size, List<List<String>> english, List<String> foreign) {
    enum Kind {
        WEIGHT,
        VOLUME,
        /** A unit that is counted, such as a clove, a bunch or a pinch. */
        COUNT,
        /** A can or a packet, whose size does not change when the recipe is scaled. */
        PACK,
        LENGTH,
        /** Degrees, minutes and per cent, which are not quantities of an ingredient. */
        OTHER
    }

    private static final List<Unit> ALL = load();
    private static final Map<String, Unit> BY_SPELLING = ALL.stream()
            .flatMap(unit -> unit.spellings().map(spelling -> Map.entry(spelling, unit)))
            .collect(toMap(
                    Map.Entry::getKey,
                    Map.Entry::getValue,
                    (first, later) -> first,
                    () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER)));

    static Unit named(String name) {
        return requireNonNull(BY_SPELLING.get(name), name);
    }

    /** Ignores case, except that "T" is a tablespoon and "t" is a teaspoon. */
    static Unit fromSpelling(String word) {
        return named(word.equals("T") ? "tbsp" : word);
    }

    /** Returns a regular expression that matches any spelling of the units of these kinds, longest first. */
    static String pattern(Kind... kinds) {
        return ALL.stream()
                .filter(unit -> List.of(kinds).contains(unit.kind))
                .flatMap(Unit::spellings)
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(joining("|", "(?:", ")"));
    }

    /** Returns a regular expression that matches any spelling of a weight, a volume or a length. */
    public static String measurePattern() {
        return pattern(Kind.WEIGHT, Kind.VOLUME, Kind.LENGTH);
    }

    boolean isMeasured() {
        return kind == Kind.WEIGHT || kind == Kind.VOLUME;
    }

    boolean isEnglish(String word) {
        return forms(word).isPresent();
    }

    /** Returns the singular or plural of an English word. A foreign word, or one that already has the right form, is returned unchanged. */
    String inflect(String word, boolean plural) {
        return forms(word)
                .map(forms -> forms.get(plural ? forms.size() - 1 : 0))
                .filter(form -> !form.equalsIgnoreCase(word))
                .orElse(word);
    }

    private Optional<List<String>> forms(String word) {
        return english.stream()
                .filter(forms -> forms.contains(word.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    private Stream<String> spellings() {
        return Stream.concat(english.stream().flatMap(List::stream), foreign.stream());
    }

    private static List<Unit> load() {
        String table = Disk.call(() -> {
            try (InputStream in = requireNonNull(Unit.class.getResourceAsStream("/resources/recipes/units.txt"))) {
                return new String(in.readAllBytes(), UTF_8);
            }
        });
        return table.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
                .map(columns -> {
                    List<List<String>> english = list(columns.get(3)).stream()
                            .map(forms -> List.of(forms.split("/")))
                            .toList();
                    return new Unit(
                            english.get(0).get(0),
                            ExternalNames.parse(Kind.class, columns.get(0), "kind"),
                            columns.get(1).isEmpty()
                                    ? UnitSystem.WRITTEN
                                    : ExternalNames.parse(UnitSystem.class, columns.get(1), "system"),
                            columns.get(2).isEmpty() ? Fraction.ONE : Fraction.of(columns.get(2)),
                            english,
                            list(columns.get(4)));
                })
                .toList();
    }

    private static List<String> list(String column) {
        return column.isEmpty() ? List.of() : List.of(column.split(", "));
    }
}
