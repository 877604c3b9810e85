package org.commonplace.blueprints.recipes.schema;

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
 * A value in a page's data: an item, a text, or an element whose text it is.
 *
 * @param page what all the page's nodes share
 */
record Node(Object value, Page page) {
    /** Where a microdata item keeps its element, for one whose text is not marked. */
    static final String WHOLE = "@element";

    /** References can make a small page say a great deal, so every value that is read is paid for. */
    private static final class Page {
        private final Map<String, Map<?, ?>> byId = new HashMap<>();
        private long left = 10_000_000;

        void charge(long characters) {
            left -= characters;
            if (left < 0) {
                throw tooLarge();
            }
        }
    }

    static Refusal tooLarge() {
        return new Refusal.TooLarge("html", "This page's data is far too large for a recipe");
    }

    /** Sites differ on the case of names, and some spell out the vocabulary before each. */
    static String key(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(':')) + 1)
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Every item in the data, in the order in which they start. */
    static List<Node> items(List<Object> data) {
        List<Map<?, ?>> items = new ArrayList<>();
        gather(data, Collections.newSetFromMap(new IdentityHashMap<>()), items);
        Page page = new Page();
        items.stream()
                .filter(item -> item.get("@id") instanceof String)
                .forEach(item -> page.byId.merge(
                        String.valueOf(item.get("@id")),
                        item,
                        (one, other) -> other.size() > one.size() ? other : one));
        return items.stream().map(item -> new Node(item, page)).toList();
    }

    /** An item can be the value of several properties. */
    private static void gather(Object value, Set<Object> seen, List<Map<?, ?>> items) {
        if (value instanceof Map<?, ?> item && seen.add(item)) {
            items.add(item);
            item.values().forEach(inner -> gather(inner, seen, items));
        } else if (value instanceof List<?> list) {
            list.forEach(inner -> gather(inner, seen, items));
        }
    }

    boolean isItem() {
        return value instanceof Map;
    }

    boolean is(String type) {
        return all("@type").stream()
                .anyMatch(name -> name.value instanceof String word && key(word).equals(type));
    }

    /** The values of the first of these properties that has any. One value and a list of one are the same. */
    List<Node> all(String... properties) {
        return Stream.of(properties)
                .map(property -> value instanceof Map<?, ?> item
                        ? flat(item.get(property)).toList()
                        : List.<Node>of())
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The first text among the values of these properties, or nothing. */
    String text(String... properties) {
        return Stream.of(properties)
                .flatMap(property -> all(property).stream())
                .map(Node::line)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    String line() {
        return String.join(" ", lines());
    }

    /** Exact, it is the text just as the page has it. */
    String line(boolean exact) {
        String cleaned = line();
        return exact && words() instanceof String text && Texts.isStorable(text) ? text : cleaned;
    }

    List<String> lines() {
        Object words = words();
        page.charge(100
                + (words instanceof Element element ? element.getAllElements().size() * 20L : 0));
        List<String> lines = Plain.lines(words);
        page.charge(
                words instanceof String text
                        ? text.length()
                        : lines.stream().mapToLong(String::length).sum());
        return lines;
    }

    /** What {@link Plain} takes: the value itself, or what an item says or is called. */
    Object words() {
        return isItem()
                ? Stream.of("@value", "text", "name", "description", WHOLE)
                        .flatMap(property -> all(property).stream())
                        .filter(node -> !node.isItem())
                        .map(Node::value)
                        .findFirst()
                        .orElse("")
                : value;
    }

    private Stream<Node> flat(@Nullable Object found) {
        page.charge(5);
        // PHP writes a list with gaps as an object with numbers for names.
        if (found instanceof Map<?, ?> item
                && item.keySet().stream()
                        .limit(1)
                        .anyMatch(name -> name.toString().matches("\\d+"))) {
            return item.values().stream().flatMap(this::flat);
        }
        if (found instanceof List<?> list) {
            return list.stream().flatMap(this::flat);
        }
        if (found instanceof Map<?, ?> item && item.size() <= 2 && item.get("@id") instanceof String id) {
            return Stream.of(new Node(page.byId.getOrDefault(id, item), page));
        }
        return found == null || (found instanceof String text && text.isBlank())
                ? Stream.empty()
                : Stream.of(new Node(found, page));
    }
}
