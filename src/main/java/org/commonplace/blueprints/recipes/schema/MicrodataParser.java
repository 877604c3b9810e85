package org.commonplace.blueprints.recipes.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Parses microdata and RDFa, which differ in their attribute names. A text property's value is its HTML element. */
final class MicrodataParser {
    private static final List<String> VALUE_ATTRIBUTES = List.of("content", "datetime");
    private static final List<String> URL_PROPERTIES = List.of("image", "url", "contenturl", "thumbnailurl", "photo");

    /** Names and pictures inside these properties are not the recipe's, even if the page does not mark them as separate items. */
    private static final Pattern UNRELATED_PROPERTIES =
            Pattern.compile("(?i)author|publisher|review|comment|video|aggregateRating");

    private static final int MAX_DEPTH = 12;
    private static final int ITEM_COST = 50;

    /** Limits the work, because items can contain and refer to each other, so that a small page could take unlimited time. */
    private int remainingWork = 1_000_000;

    private int depth;

    private MicrodataParser() {}

    /** Returns the recipe items, including those that are nested in other items. */
    static List<Object> recipes(Document page) {
        return page.select("[itemtype~=(?i)recipe\\b], [typeof~=(?i)recipe\\b]").stream()
                .limit(20)
                .<Object>map(new MicrodataParser()::item)
                .toList();
    }

    /** Collects the ingredients and steps from the whole page, in case the recipe's element is closed too early. */
    static Map<String, Object> unscopedProperties(Document page) {
        Map<String, List<Object>> properties = new LinkedHashMap<>();
        page.select("[itemprop~=(?i)^(recipeIngredient|ingredients|recipeInstructions)$]").stream()
                .filter(element -> !isListWrapper(element))
                .limit(300)
                .forEach(element -> properties
                        .computeIfAbsent(SchemaNode.normaliseName(element.attr("itemprop")), key -> new ArrayList<>())
                        .add(value(element, "")));
        return new LinkedHashMap<>(properties);
    }

    /** Returns whether the element is a list that has the same {@code itemprop} as the lines inside it. */
    private static boolean isListWrapper(Element element) {
        String name = element.attr("itemprop");
        return name.matches("(?i).*(ingredients?|instructions)")
                && element.stream()
                        .skip(1)
                        .limit(50)
                        .anyMatch(inner -> inner.attr("itemprop").equalsIgnoreCase(name));
    }

    private Map<String, Object> item(Element scope) {
        countWork(ITEM_COST);
        depth++;
        Map<String, List<Object>> properties = new LinkedHashMap<>();
        properties.put(
                "@type",
                new ArrayList<>(
                        List.of(firstAttribute(scope, "itemtype", "typeof").split("\\s+"))));
        scope.children().forEach(child -> collect(child, properties));
        if (depth == 1 && firstAttribute(scope, "itemprop", "property").isEmpty()) {
            Stream.of(scope.attr("itemref").split("\\s+"))
                    .filter(id -> !id.isEmpty())
                    .limit(20)
                    .map(id -> scope.root().getElementById(id))
                    .filter(Objects::nonNull)
                    .forEach(element -> collect(element, properties));
        }
        Map<String, Object> item = new LinkedHashMap<>(properties);
        item.put(SchemaNode.ELEMENT_KEY, scope);
        depth--;
        return item;
    }

    private void collect(Element element, Map<String, List<Object>> properties) {
        countWork(1);
        boolean isItem = element.hasAttr("itemscope") || element.hasAttr("typeof");
        String names = firstAttribute(element, "itemprop", "property");
        if (!names.isEmpty() && (isItem ? depth < MAX_DEPTH : !isListWrapper(element))) {
            Object item = isItem ? item(element) : null;
            Stream.of(names.split("\\s+"))
                    .limit(5)
                    .filter(name -> !name.startsWith("og:"))
                    .map(SchemaNode::normaliseName)
                    .forEach(name -> properties
                            .computeIfAbsent(name, key -> new ArrayList<>())
                            .add(item == null ? value(element, name) : item));
        }
        if (!isItem && !UNRELATED_PROPERTIES.matcher(names).matches()) {
            element.children().forEach(child -> collect(child, properties));
        }
    }

    private void countWork(int cost) {
        remainingWork -= cost;
        if (remainingWork < 0) {
            throw SchemaNode.tooLarge();
        }
    }

    private static Object value(Element element, String name) {
        List<String> attributes =
                URL_PROPERTIES.contains(name) ? List.of("content", "data-src", "src", "href") : VALUE_ATTRIBUTES;
        return attributes.stream()
                .map(element::attr)
                .filter(value -> !value.isBlank())
                .<Object>map(value -> value)
                .findFirst()
                .orElse(element);
    }

    private static String firstAttribute(Element element, String one, String other) {
        return (element.hasAttr(one) ? element.attr(one) : element.attr(other)).strip();
    }
}
