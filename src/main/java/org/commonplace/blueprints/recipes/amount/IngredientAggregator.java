package org.commonplace.blueprints.recipes.amount;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Adds up the amounts of the same ingredient. Weights and volumes are summed separately and never converted into each other. */
public final class IngredientAggregator {
    /** Matches leading words such as "chopped" or "large", which are ignored when ingredients are grouped for shopping. */
    private static final Pattern PREPARATION = Pattern.compile(
            "(?i)^(?:(?:finely|roughly|thinly|freshly|coarsely|chopped|diced|sliced|grated|melted|softened|beaten|sifted|packed|cold|warm|lukewarm|large|medium|small|ripe) +)+");

    /** Chinese, Japanese and Korean put the amount after the name. */
    private static final Pattern NAME_FIRST =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");

    private final Map<String, Item> items = new TreeMap<>();

    /**
     * Describes one item to buy.
     *
     * @param key is the same for all spellings of the name
     * @param amounts has several if they cannot be added together, and none if no line gave one. English units have their usual names
     * @param text the amounts and the name as one phrase, with each unit in the recipe's own word
     * @param counted whether an amount is a number without a unit
     */
    public record Total(String key, String name, List<String> amounts, String text, boolean counted) {}

    /** Amounts that have the same key can be added together. */
    private record AmountKey(String unit, String size) {}

    private record Sum(Amount amount, AmountNotation notation, String size) {
        /** Returns the sum in the larger of the two units. */
        Sum plus(Sum other) {
            Unit unit = amount.unit();
            Unit otherUnit = other.amount.unit();
            return unit != null && otherUnit != null && otherUnit.size().compareTo(unit.size()) > 0
                    ? other.plus(this)
                    : new Sum(amount.plus(other.amount), notation, size);
        }

        boolean isCount() {
            return amount.unit() == null;
        }

        String asWritten(UnitSystem units) {
            return format(notation, units) + (size.isEmpty() ? "" : " (" + size + ")");
        }

        String withUsualUnit(UnitSystem units) {
            Unit unit = amount.unit();
            return format(
                            unit == null || unit.isEnglish(notation.unit()) ? AmountNotation.plain(unit) : notation,
                            units)
                    + (size.isEmpty() ? "" : " (" + size + " each)");
        }

        private String format(AmountNotation as, UnitSystem units) {
            return AmountFormatter.convert(amount, as, units).orElseGet(() -> AmountFormatter.format(amount, as));
        }
    }

    private record Item(List<String> names, Map<AmountKey, Sum> sums) {}

    /** Returns the key of the item that the ingredient was added to. */
    public String add(Ingredient ingredient) {
        Optional<Amount> needed = ingredient.amountToBuy();
        String size = ingredient.packSize();
        boolean packed = needed.filter(amount -> amount.is(Unit.Kind.PACK)).isPresent() || !size.isEmpty();
        String name = packed
                ? ingredient.name()
                : PREPARATION.matcher(ingredient.name()).replaceFirst("");
        String key = key(name);
        Item item = items.computeIfAbsent(key, unused -> new Item(new ArrayList<>(), new LinkedHashMap<>()));
        item.names().add(name);
        needed.ifPresent(amount -> item.sums()
                .merge(amountKey(amount, size), new Sum(amount, ingredient.notationToBuy(), size), Sum::plus));
        return key;
    }

    /** Returns the items in alphabetical order. */
    public List<Total> list(UnitSystem units) {
        return items.entrySet().stream()
                .map(each -> {
                    Collection<Sum> sums = each.getValue().sums().values();
                    return new Total(
                            each.getKey(),
                            each.getValue().names().get(0),
                            sums.stream().map(sum -> sum.withUsualUnit(units)).toList(),
                            text(each.getValue(), units),
                            sums.stream().anyMatch(Sum::isCount));
                })
                .toList();
    }

    /** A number without a unit comes last, so that it is next to the noun that it counts. */
    private static String text(Item item, UnitSystem units) {
        List<Sum> sums = item.sums().values().stream()
                .sorted(Comparator.comparing(Sum::isCount))
                .toList();
        if (sums.isEmpty()) {
            return item.names().get(0);
        }
        Sum last = sums.get(sums.size() - 1);
        String amounts = sums.stream().map(sum -> sum.asWritten(units)).collect(joining(" + "));
        String name = last.isCount()
                ? nameFor(
                        item,
                        sums.size() > 1 ? Fraction.of(2, 1) : last.amount().max())
                : longestName(item);
        if (key(name).equals(key(last.notation().unit()))) {
            return amounts; // In "3 cloves", the unit is the ingredient.
        }
        return NAME_FIRST.matcher(name).find() ? name + " " + amounts : amounts + " " + name;
    }

    /** The plural of a noun that is not known is taken from the lines themselves, where it is the longer spelling. */
    private static String nameFor(Item item, Fraction count) {
        StringBuilder name = new StringBuilder(" ")
                .append(
                        count.compareTo(Fraction.ONE) > 0
                                ? longestName(item)
                                : item.names().get(0));
        CountedNoun.after(name.toString(), 0).ifPresent(noun -> noun.inflect(name, count));
        return name.substring(1);
    }

    private static String longestName(Item item) {
        return Collections.max(item.names(), Comparator.comparingInt(String::length));
    }

    private static AmountKey amountKey(Amount amount, String size) {
        Unit unit = amount.unit();
        return new AmountKey(unit == null ? "" : unit.isMeasured() ? unit.kind().name() : unit.name(), size);
    }

    /** Returns the same key for an English singular and its plural. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(?:ies|ie|y)$", "i")
                .replaceFirst("(?<=lea|loa|hal)ves$", "f")
                .replaceFirst("(?<=o|ch|sh)es$|(?<!s)s$", "");
    }
}
