package org.commonplace.blueprints.recipes.amount;

import java.text.Normalizer;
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

    private final Map<String, Item> items = new TreeMap<>();

    /** Describes one item to buy. It has several amounts if they cannot be added together, and none if no line gave an amount. */
    public record Purchase(String name, List<String> amounts) {}

    /** Amounts that have the same key can be added together. */
    private record AmountKey(String unit, String size) {}

    private record Item(String name, Map<AmountKey, Amount> amounts) {}

    public void add(Ingredient ingredient) {
        Optional<Amount> needed = ingredient.amountToBuy();
        boolean packed = needed.filter(amount -> amount.is(Unit.Kind.PACK)).isPresent()
                || !ingredient.packSize().isEmpty();
        String name = packed
                ? ingredient.name()
                : PREPARATION.matcher(ingredient.name()).replaceFirst("");
        Item item = items.computeIfAbsent(key(name), key -> new Item(name, new LinkedHashMap<>()));
        needed.ifPresent(amount ->
                item.amounts().merge(amountKey(amount, ingredient.packSize()), amount, IngredientAggregator::sum));
    }

    /** Returns the items in alphabetical order. */
    public List<Purchase> list(UnitSystem units) {
        return items.values().stream()
                .map(item -> new Purchase(
                        item.name(),
                        item.amounts().entrySet().stream()
                                .map(each -> format(each.getValue(), units)
                                        + (each.getKey().size().isEmpty()
                                                ? ""
                                                : " (" + each.getKey().size() + " each)"))
                                .toList()))
                .toList();
    }

    /** Returns the sum in the larger of the two units. */
    private static Amount sum(Amount one, Amount other) {
        return one.unit() != null
                        && other.unit() != null
                        && other.unit().size().compareTo(one.unit().size()) > 0
                ? other.plus(one)
                : one.plus(other);
    }

    private static String format(Amount amount, UnitSystem units) {
        AmountNotation notation = AmountNotation.plain(amount.unit());
        return AmountFormatter.convert(amount, notation, units)
                .orElseGet(() -> AmountFormatter.format(amount, notation));
    }

    private static AmountKey amountKey(Amount amount, String size) {
        Unit unit = amount.unit();
        return new AmountKey(unit == null ? "" : unit.isMeasured() ? unit.kind().name() : unit.name(), size);
    }

    /** Returns the same key for an English singular and its plural. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(?:ies|ie|y)$", "i")
                .replaceFirst("(?<=lea|loa|hal)ves$", "f")
                .replaceFirst("(?<=o|ch|sh)es$|(?<!s)s$", "");
    }
}
