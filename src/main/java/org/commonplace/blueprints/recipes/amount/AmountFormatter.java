package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Formats an amount as the nearest one that scales, cups and spoons can measure, and changes its unit if necessary. */
final class AmountFormatter {
    private static final double TOLERANCE = 0.03;

    /** The keys here, and the values in the lists below, are in twenty-fourths. */
    private static final Map<Integer, String> FRACTIONS =
            Map.of(0, "", 3, "⅛", 6, "¼", 8, "⅓", 9, "⅜", 12, "½", 15, "⅝", 16, "⅔", 18, "¾", 21, "⅞");

    private static final List<Integer> HALVES = List.of(0, 12);
    private static final List<Integer> QUARTERS = List.of(0, 6, 12, 18);
    private static final List<Integer> CUPS = List.of(0, 6, 8, 12, 16, 18);
    private static final List<Integer> SPOONS = List.of(0, 3, 6, 9, 12, 15, 18, 21);
    private static final List<Integer> PIECES = List.of(0, 3, 6, 8, 12, 16, 18);

    /** Names the unit to use when an amount is hard to measure and is less than {@code under} in its own unit. */
    private record SmallerUnit(String unit, double under) {}

    private static final Map<String, SmallerUnit> SMALLER = Map.ofEntries(
            Map.entry("kg", new SmallerUnit("g", 1)),
            Map.entry("hg", new SmallerUnit("g", 10)),
            Map.entry("dag", new SmallerUnit("g", 10)),
            Map.entry("l", new SmallerUnit("ml", 1)),
            Map.entry("dl", new SmallerUnit("ml", 10)),
            Map.entry("cl", new SmallerUnit("ml", 10)),
            Map.entry("lb", new SmallerUnit("oz", 1)),
            Map.entry("gallon", new SmallerUnit("quart", 2)),
            Map.entry("quart", new SmallerUnit("cup", 3)),
            Map.entry("pint", new SmallerUnit("fl oz", 1)),
            Map.entry("fl oz", new SmallerUnit("tbsp", 1)),
            Map.entry("cup", new SmallerUnit("tbsp", 0.25)),
            Map.entry("tbsp", new SmallerUnit("tsp", 3)));

    /** Maps a spoon to the unit that is used for 12 spoons or more. */
    private static final Map<String, String> LARGER = Map.of("tsp", "tbsp", "tbsp", "cup");

    private AmountFormatter() {}

    static String format(Amount amount, AmountNotation notation) {
        Unit unit = amount.unit();
        double value = amount.low().value();
        if (unit == null || !(unit.system() == UnitSystem.METRIC || unit.isEnglish(notation.unit()))) {
            return formatInUnit(amount, notation, PIECES);
        }
        String larger = LARGER.get(unit.name());
        if (larger != null && value >= 12 && notation.gap().isBlank()) {
            return format(amount.convertTo(Unit.named(larger)), withUnit(notation, larger));
        }
        if (!notation.split() && isMeasurable(amount, unit)) {
            return formatInUnit(amount, notation, allowedFractions(unit));
        }
        SmallerUnit smaller = SMALLER.get(unit.name());
        // The symbol of the smaller unit is in Latin letters, so it does not replace a word in another script.
        if (smaller != null && value < smaller.under() && notation.unit().matches("\\p{IsLatin}.*")) {
            Amount less = notation.split()
                    ? amount.times(Fraction.of(Subunit.of(unit).orElseThrow().ratio(), 1))
                    : amount.convertTo(Unit.named(smaller.unit()));
            return format(
                    new Amount(less.low(), less.high(), Unit.named(smaller.unit())),
                    withUnit(notation, smaller.unit()));
        }
        return formatInexact(amount, unit, notation);
    }

    private static String formatInexact(Amount amount, Unit unit, AmountNotation notation) {
        if (unit.name().equals("tsp") && amount.max().value() < 1 / 16.0) {
            return "1 pinch";
        }
        Optional<Subunit> split = unit.name().equals("cup")
                ? Optional.of(new Subunit(Unit.named("tbsp"), 16))
                : Subunit.of(unit)
                        .filter(found -> notation.split() || unit.name().equals("lb"));
        return split.isPresent() && amount.high() == null
                ? formatInTwoUnits(amount.low().value(), unit, split.get(), notation)
                : formatInUnit(amount, notation, allowedFractions(unit));
    }

    /** Returns empty if no conversion is needed. The result is rounded by up to a few per cent, because nobody weighs 226.8 g. */
    static Optional<String> convert(Amount amount, AmountNotation notation, UnitSystem to) {
        Unit unit = amount.unit();
        if (unit == null || to == UnitSystem.WRITTEN || unit.system() == UnitSystem.WRITTEN || unit.system() == to) {
            return Optional.empty();
        }
        boolean weight = unit.kind() == Unit.Kind.WEIGHT;
        double base = amount.low().times(unit.size()).value();
        String name = to == UnitSystem.US
                ? (weight ? "lb" : "cup")
                : base < 1000 ? (weight ? "g" : "ml") : (weight ? "kg" : "l");
        Amount exact = amount.convertTo(Unit.named(weight && to == UnitSystem.US && base < 440 ? "oz" : name));
        Unit target = requireNonNull(exact.unit());
        Amount rounded = new Amount(
                roundConverted(exact.low(), target),
                exact.high() == null ? null : roundConverted(exact.high(), target),
                target);
        return Optional.of(format(rounded, withUnit(notation, target.name())));
    }

    private static Fraction roundConverted(Fraction exact, Unit unit) {
        double value = exact.value();
        if (unit.system() == UnitSystem.METRIC) {
            return value < 50 ? exact : Fraction.of(Math.round(value / 5) * 5, 1);
        }
        long marks = nearestTwentyFourths(value, allowedFractions(unit));
        return Math.abs(marks / 24.0 - value) <= 2 * TOLERANCE * value ? Fraction.of(marks, 24) : exact;
    }

    private static AmountNotation withUnit(AmountNotation notation, String unit) {
        String gap = notation.gap().isEmpty() && unit.length() > 2 ? " " : notation.gap();
        return new AmountNotation(notation.range(), gap, unit, false, notation.decimalComma(), false, false, false);
    }

    private static List<Integer> allowedFractions(Unit unit) {
        return switch (unit.name()) {
            case "cup" -> CUPS;
            case "tbsp" -> HALVES;
            case "tsp" -> SPOONS;
            default -> unit.isMeasured() ? QUARTERS : PIECES;
        };
    }

    private static boolean isMeasurable(Amount amount, Unit unit) {
        return Stream.of(amount.low(), amount.max())
                .map(Fraction::value)
                .allMatch(value -> unit.system() == UnitSystem.METRIC
                        ? Math.abs(Math.round(value * 20) / 20.0 - value) < 1e-9
                        : Math.abs(nearestTwentyFourths(value, allowedFractions(unit)) / 24.0 - value)
                                <= TOLERANCE * value);
    }

    /** Returns a text such as "¼ cup + 2 tbsp" or "1lb 2oz". */
    private static String formatInTwoUnits(double value, Unit unit, Subunit split, AmountNotation notation) {
        boolean cups = unit.name().equals("cup");
        double ratio = split.ratio();
        long whole = cups ? ((long) (value * 4)) * 6 : ((long) value) * 24;
        long left = nearestTwentyFourths((value - whole / 24.0) * ratio, HALVES);
        if (left == 0 || left / 24.0 >= ratio / (cups ? 4 : 1)) {
            return formatInUnit(
                    new Amount(Fraction.of(nearestTwentyFourths(value, allowedFractions(unit)), 24), null, unit),
                    notation,
                    allowedFractions(unit));
        }
        return formatInUnit(new Amount(Fraction.of(whole, 24), null, unit), notation, allowedFractions(unit))
                + (cups ? " + " : " ")
                + formatMixedNumber(left)
                + (notation.gap().isEmpty() ? "" : " ")
                + split.part().name();
    }

    private static String formatInUnit(Amount amount, AmountNotation notation, List<Integer> marks) {
        String low = formatNumber(amount.low().value(), amount.unit(), notation, marks);
        String high = formatNumber(amount.max().value(), amount.unit(), notation, marks);
        String numbers = low.equals(high) ? low : low + notation.range() + high;
        String word = amount.unit() == null || notation.invariable()
                ? notation.unit()
                : amount.unit().inflect(notation.unit(), !high.matches("1|\\D|0[.,].*"));
        return notation.unitFirst() ? word + numbers : numbers + notation.gap() + word;
    }

    private static String formatNumber(
            double value, @Nullable Unit unit, AmountNotation notation, List<Integer> marks) {
        boolean metric = unit != null && unit.system() == UnitSystem.METRIC;
        long nearest = nearestTwentyFourths(value, value >= 10 ? HALVES : metric ? QUARTERS : marks);
        if (nearest > 0 && (!metric || (notation.fractions() && Math.abs(nearest / 24.0 - value) < 1e-9))) {
            return formatMixedNumber(nearest);
        }
        return formatDecimal(value, metric ? requireNonNull(unit).size().value() : 0)
                .replace('.', notation.decimalComma() ? ',' : '.');
    }

    /** Rounds to the precision of kitchen scales. The size is the grams or millilitres in a metric unit, and 0 for any other unit. */
    private static String formatDecimal(double value, double size) {
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = value < 1
                ? exact.round(new MathContext(size > 0 ? 2 : 1))
                : exact.setScale(
                        size >= 100 ? 2 : value < 10 || (value < 100 && value % 0.5 == 0) ? 1 : 0,
                        RoundingMode.HALF_UP);
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** Rounds to the nearest whole number or allowed fraction, and returns the result in twenty-fourths. */
    private static long nearestTwentyFourths(double value, List<Integer> marks) {
        long whole = ((long) value) * 24;
        return Stream.concat(Stream.of(24), marks.stream())
                .map(mark -> whole + mark)
                .min(Comparator.comparingDouble(mark -> Math.abs(mark - value * 24)))
                .orElseThrow();
    }

    private static String formatMixedNumber(long twentyFourths) {
        return (twentyFourths < 24 ? "" : String.valueOf(twentyFourths / 24))
                + FRACTIONS.get((int) (twentyFourths % 24));
    }
}
