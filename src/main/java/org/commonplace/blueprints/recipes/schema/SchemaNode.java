package org.commonplace.blueprints.recipes.schema;

import static org.commonplace.core.i18n.Message.msg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a value in a page's structured data: an item, a string, or an HTML element that contains the text.
 *
 * @param context the state that all the nodes of one page share
 */
record SchemaNode(Object value, PageContext context) {
    /** A microdata item stores its HTML element under this key. The element is used if the item has no text property. */
    static final String ELEMENT_KEY = "@element";

    /** Resolves references and limits how much is read, because references can expand a small page into a huge amount of data. */
    private static final class PageContext {
        private final Map<String, Map<?, ?>> byId = new HashMap<>();
        private long remainingWork = 10_000_000;

        void countWork(long characters) {
            remainingWork -= characters;
            if (remainingWork < 0) {
                throw tooLarge();
            }
        }
    }

    static Refusal tooLarge() {
        return new Refusal.TooLarge("html", msg("This page's data is far too large for a recipe"));
    }

    /** Normalises a property or type name, because sites differ in case and some prefix each name with the vocabulary. */
    static String normaliseName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(':')) + 1)
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Returns every item in the data, in document order. */
    static List<SchemaNode> items(List<Object> data) {
        List<Map<?, ?>> items = new ArrayList<>();
        collectItems(data, Collections.newSetFromMap(new IdentityHashMap<>()), items);
        PageContext context = new PageContext();
        items.stream()
                .filter(item -> item.get("@id") instanceof String)
                .forEach(item -> context.byId.merge(
                        String.valueOf(item.get("@id")),
                        item,
                        (one, other) -> other.size() > one.size() ? other : one));
        return items.stream().map(item -> new SchemaNode(item, context)).toList();
    }

    /** Skips items that were already seen, because one item can be the value of several properties. */
    private static void collectItems(Object value, Set<Object> seen, List<Map<?, ?>> items) {
        if (value instanceof Map<?, ?> item && seen.add(item)) {
            items.add(item);
            item.values().forEach(inner -> collectItems(inner, seen, items));
        } else if (value instanceof List<?> list) {
            list.forEach(inner -> collectItems(inner, seen, items));
        }
    }

    boolean isItem() {
        return value instanceof Map;
    }

    boolean hasType(String type) {
        return all("@type").stream()
                .anyMatch(name ->
                        name.value instanceof String word && normaliseName(word).equals(type));
    }

    /** Returns the values of the first of these properties that has any. A single value is treated as a list of one. */
    List<SchemaNode> all(String... properties) {
        return Stream.of(properties)
                .map(property -> value instanceof Map<?, ?> item
                        ? flatten(item.get(property)).toList()
                        : List.<SchemaNode>of())
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the first non-empty text among the values of these properties, or an empty string. */
    String text(String... properties) {
        return Stream.of(properties)
                .flatMap(property -> all(property).stream())
                .map(SchemaNode::line)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    String line() {
        return String.join(" ", lines());
    }

    /** If {@code exact} is true, returns the text without cleaning it, provided that it can be stored. */
    String line(boolean exact) {
        String cleaned = line();
        return exact && textSource() instanceof String text && Texts.isStorable(text) ? text : cleaned;
    }

    List<String> lines() {
        Object source = textSource();
        context.countWork(100
                + (source instanceof Element element ? element.getAllElements().size() * 20L : 0));
        List<String> lines = PlainTextConverter.lines(source);
        context.countWork(
                source instanceof String text
                        ? text.length()
                        : lines.stream().mapToLong(String::length).sum());
        return lines;
    }

    /** Returns the input for {@link PlainTextConverter}: the value itself or, for an item, its text, name or description. */
    Object textSource() {
        return isItem()
                ? Stream.of("@value", "text", "name", "description", ELEMENT_KEY)
                        .flatMap(property -> all(property).stream())
                        .filter(node -> !node.isItem())
                        .map(SchemaNode::value)
                        .findFirst()
                        .orElse("")
                : value;
    }

    private Stream<SchemaNode> flatten(@Nullable Object found) {
        context.countWork(5);
        // PHP encodes an array with gaps as an object with numeric keys.
        if (found instanceof Map<?, ?> item
                && item.keySet().stream()
                        .limit(1)
                        .anyMatch(name -> name.toString().matches("\\d+"))) {
            return item.values().stream().flatMap(this::flatten);
        }
        if (found instanceof List<?> list) {
            return list.stream().flatMap(this::flatten);
        }
        if (found instanceof Map<?, ?> item && item.size() <= 2 && item.get("@id") instanceof String id) {
            return Stream.of(new SchemaNode(context.byId.getOrDefault(id, item), context));
        }
        return found == null || (found instanceof String text && text.isBlank())
                ? Stream.empty()
                : Stream.of(new SchemaNode(found, context));
    }
}
