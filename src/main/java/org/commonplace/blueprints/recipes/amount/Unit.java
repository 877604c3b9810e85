package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.ExternalNames;

/**
 * Describes a unit that can follow a number. Units are loaded from {@code resources/recipes/units.txt}.
 *
 * @param size its size in grams or millilitres, or 1 if it is neither a weight nor a volume
 * @param english its English spellings, each as singular and plural
 * @param foreign its spellings in other languages, in the same form
 */
public record Unit(
        String name,
        Kind kind,
        UnitSystem system,
        Fraction size,
        List<List<String>> english,
        List<List<String>> foreign) {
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
        return forms(english, word.toLowerCase(Locale.ROOT)).isPresent()
                && forms(foreign, word).isEmpty();
    }

    /** Returns the singular or plural of a word in its own language, and keeps its first letter. A word with one form is unchanged. */
    String inflect(String word, boolean plural) {
        String lower = word.toLowerCase(Locale.ROOT);
        return forms(foreign, word)
                .or(() -> forms(english, lower))
                .or(() -> forms(foreign, lower))
                .map(forms -> forms.get(plural ? forms.size() - 1 : 0))
                .filter(form -> !form.equalsIgnoreCase(word))
                .map(form -> word.charAt(0) + form.substring(1))
                .orElse(word);
    }

    private static Optional<List<String>> forms(List<List<String>> spellings, String word) {
        return spellings.stream().filter(forms -> forms.contains(word)).findFirst();
    }

    private Stream<String> spellings() {
        return Stream.concat(english.stream(), foreign.stream()).flatMap(List::stream);
    }

    private static List<Unit> load() {
        return ResourceTable.rows("units.txt").stream()
                .map(columns -> {
                    List<List<String>> english = spellings(columns.get(3));
                    return new Unit(
                            english.get(0).get(0),
                            ExternalNames.parse(Kind.class, columns.get(0), "kind"),
                            columns.get(1).isEmpty()
                                    ? UnitSystem.WRITTEN
                                    : ExternalNames.parse(UnitSystem.class, columns.get(1), "system"),
                            columns.get(2).isEmpty() ? Fraction.ONE : Fraction.of(columns.get(2)),
                            english,
                            spellings(columns.get(4)));
                })
                .toList();
    }

    /** A slash after one letter belongs to an abbreviation, such as "c/s". */
    private static List<List<String>> spellings(String column) {
        return ResourceTable.list(column).stream()
                .map(forms -> List.of(forms.split("(?<=..)/")))
                .toList();
    }
}
