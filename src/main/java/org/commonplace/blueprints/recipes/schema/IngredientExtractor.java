package org.commonplace.blueprints.recipes.schema;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Extracts a recipe's ingredients, which may be texts, items with a separate amount and name, or lists of either. */
final class IngredientExtractor {
    private static final int MAX_DEPTH = 4;

    /** Maps the UN/CEFACT unit codes, which schema.org recommends, to unit names. */
    private static final Map<String, String> UNITS = Map.of(
            "GRM", "g", "KGM", "kg", "MLT", "ml", "LTR", "l", "ONZ", "oz", "LBR", "lb", "G21", "cup", "G24", "tbsp",
            "G25", "tsp");

    private IngredientExtractor() {}

    static List<SchemaNode> listedIn(SchemaNode item) {
        return item.all("recipeingredient", "ingredients", "recipeingredients", "ingredient");
    }

    /** Other apps expect a flat list, so headings are exported in {@code hasPart}. It is used only if it lists the same lines. */
    static List<Line> extract(SchemaNode item, boolean exact) {
        List<Line> flat = lines(listedIn(item), exact);
        List<Line> grouped = flat.isEmpty() ? flat : lines(item.all("haspart"), exact);
        return grouped.stream()
                        .map(Line::text)
                        .toList()
                        .equals(flat.stream().map(Line::text).toList())
                ? grouped
                : flat;
    }

    static List<Line> lines(List<SchemaNode> nodes, boolean exact) {
        return lines(nodes, null, exact, 0).toList();
    }

    private static Stream<Line> lines(List<SchemaNode> nodes, @Nullable String group, boolean exact, int depth) {
        return nodes.stream().flatMap(node -> {
            List<SchemaNode> inner = node.all("itemlistelement", "item");
            if (!inner.isEmpty() && depth < MAX_DEPTH) {
                String heading = node.all("name").stream()
                        .filter(name -> !node.hasType("listitem"))
                        .map(name -> name.line(exact))
                        .findFirst()
                        .orElse(group);
                return lines(inner, heading, exact, depth + 1);
            }
            return texts(node, nodes.size() == 1, exact)
                    .filter(text -> !text.isEmpty())
                    .map(text -> new Line(text, group));
        });
    }

    /** A value among several is one line, unless it is clearly an HTML list. A single value is split into lines. */
    private static Stream<String> texts(SchemaNode node, boolean alone, boolean exact) {
        if (exact) {
            return Stream.of(node.line(true));
        }
        if (!node.isItem()) {
            boolean list = node.value() instanceof Element element
                    ? element.select("li, br").size() >= 2
                            || (alone && !element.select("p + p, br").isEmpty())
                    : alone;
            return list ? node.lines().stream() : Stream.of(node.line());
        }
        String marked = node.text(SchemaNode.ELEMENT_KEY);
        String unit = UNITS.getOrDefault(node.text("unitcode"), node.text("unittext", "unit"));
        return Stream.of(
                marked.isEmpty()
                        ? Stream.of(amount(node), unit, node.line())
                                .filter(part -> !part.isEmpty())
                                .collect(joining(" "))
                        : marked);
    }

    private static String amount(SchemaNode node) {
        return node.all("value", "amount", "quantity", "requiredquantity").stream()
                .findFirst()
                .map(amount -> amount.isItem()
                        ? (amount.text("value") + " " + amount.text("unittext")).strip()
                        : amount.line())
                .orElse("");
    }
}
