package org.commonplace.blueprints.recipes.imports;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.text.Texts;

/** Writes an ingredient that a product keeps in parts as the line that a cook would type. */
final class IngredientLine {
    private IngredientLine() {}

    /** The unit and the food are objects with a {@code name}, and perhaps a {@code plural_name}. */
    static String of(JsonNode quantity, JsonNode unit, JsonNode food, String note) {
        String amount = amount(quantity);
        boolean isPlural = quantity.number()
                .filter(number -> number.compareTo(BigDecimal.ONE) > 0)
                .isPresent();
        String unitName = unit.isTrue("use_abbreviation") ? unit.text("abbreviation", "name") : name(unit, isPlural);
        String line = Stream.of(amount, amount.isEmpty() ? "" : unitName, name(food, isPlural))
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
        String remark = Stream.of(amount.isEmpty() ? unitName : "", note)
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        return Texts.oneLine(line + (line.isEmpty() || remark.isEmpty() ? "" : food.isEmpty() ? " " : ", ") + remark);
    }

    /** Returns an empty string for zero, which these products store for no amount. A third is stored as 0.333. */
    static String amount(JsonNode quantity) {
        return quantity.number()
                .filter(number -> number.signum() > 0)
                .map(number ->
                        number.round(new MathContext(6)).stripTrailingZeros().toPlainString())
                .map(text -> text.replaceFirst("\\.3{3,}$", " 1/3")
                        .replaceFirst("\\.6{2,}[67]$", " 2/3")
                        .replaceFirst("\\.125$", " 1/8")
                        // Three decimals would be read as thousands.
                        .replaceFirst("^[1-9]\\d{0,2}\\.\\d{3}$", "$0\\0")
                        .replaceFirst("^0 ", ""))
                .orElse("");
    }

    private static String name(JsonNode named, boolean isPlural) {
        return named.text().isEmpty() ? named.text(isPlural ? "plural_name" : "name", "name") : named.text();
    }
}
