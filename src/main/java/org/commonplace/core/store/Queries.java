package org.commonplace.core.store;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Creates HQL queries whose translation can be cached. Hibernate translates a query again on every run if a parameter holds a list,
 * which takes longer than executing it, so each list is expanded into single parameters.
 */
public final class Queries {
    // Both patterns also match a whole string literal, so that a colon inside one is left alone.
    private static final Pattern PARAMETER = Pattern.compile("'[^']*'|:\\w+");
    private static final Pattern IN_PARAMETER = Pattern.compile("'[^']*'| in :(\\w+)");

    /** The hash codes of recently parsed texts. */
    private static final AtomicIntegerArray PARSED = new AtomicIntegerArray(4096);

    private Queries() {}

    /**
     * Adds parentheses only to a condition that needs them. Hibernate's parser reads to the end of each pair to learn what it holds, and
     * keeps what it has learnt, so needless pairs cost a list's first request most of a second, and megabytes.
     */
    static String asOperandOfAnd(String condition) {
        int depth = 0;
        boolean inLiteral = false;
        for (int i = 0; i < condition.length(); i++) {
            char character = condition.charAt(i);
            inLiteral ^= character == '\'';
            if (!inLiteral) {
                depth += character == '(' ? 1 : character == ')' ? -1 : 0;
                // Other kinds of quotation could hide a parenthesis.
                if (character == '"' || character == '`' || (depth == 0 && isOrAt(condition, i))) {
                    return "(" + condition + ")";
                }
            }
        }
        return condition;
    }

    private static boolean isOrAt(String hql, int index) {
        return hql.regionMatches(true, index, "or", 0, 2)
                && (index == 0 || !Character.isLetter(hql.charAt(index - 1)))
                && (index + 2 == hql.length() || !Character.isLetter(hql.charAt(index + 2)));
    }

    public static <R> TypedQuery<R> create(EntityManager em, String hql, Class<R> result, Map<String, ?> values) {
        Map<String, Object> parameters = new HashMap<>(values);
        TypedQuery<R> query = parse(em, expandLists(hql, parameters), result);
        parameters.forEach(query::setParameter);
        return query;
    }

    /** Parsing a new text takes up to a second and tens of megabytes, so requests that arrive together do it one at a time, and mostly once. */
    private static <R> TypedQuery<R> parse(EntityManager em, String hql, Class<R> result) {
        int hash = hql.hashCode();
        int slot = Math.floorMod(hash, PARSED.length());
        if (PARSED.get(slot) == hash) {
            return em.createQuery(hql, result);
        }
        synchronized (PARSED) {
            TypedQuery<R> query = em.createQuery(hql, result);
            PARSED.set(slot, hash);
            return query;
        }
    }

    /**
     * Adds a condition's values to a query's parameters, and returns its HQL. A name that already has another value is replaced
     * by a new one, so that no condition can change an earlier one, such as the visibility rule.
     */
    public static String bind(Condition condition, Map<String, Object> parameters) {
        Map<String, String> renamed = new HashMap<>();
        condition.values().forEach((name, value) -> {
            String free = name;
            if (parameters.containsKey(name) && !Objects.equals(parameters.get(name), value)) {
                free = unusedName(
                        name,
                        used -> parameters.containsKey(used)
                                || condition.values().containsKey(used));
                renamed.put(":" + name, ":" + free);
            }
            parameters.put(free, value);
        });
        return renamed.isEmpty()
                ? condition.hql()
                : PARAMETER
                        .matcher(condition.hql())
                        .replaceAll(
                                found -> Matcher.quoteReplacement(renamed.getOrDefault(found.group(), found.group())));
    }

    /** Replaces each short list that follows {@code in} with single parameters, both in the HQL and in the map. */
    static String expandLists(String hql, Map<String, Object> parameters) {
        if (parameters.values().stream().noneMatch(Collection.class::isInstance)) {
            return hql;
        }
        Map<String, String> expanded = new HashMap<>();
        String text = IN_PARAMETER.matcher(hql).replaceAll(found -> {
            String name = found.group(1);
            return name != null
                            && parameters.get(name) instanceof Collection<?> list
                            && !list.isEmpty()
                            && list.size() <= 128
                    ? expanded.computeIfAbsent(name, key -> expandList(name, List.copyOf(list), parameters))
                    : Matcher.quoteReplacement(found.group());
        });
        expanded.keySet().forEach(parameters::remove);
        return text;
    }

    private static String unusedName(String stem, Predicate<String> taken) {
        String name = stem;
        while (taken.test(name)) {
            name += "_";
        }
        return name;
    }

    /** Returns how many rows it changed. */
    public static int update(EntityManager em, String hql, Map<String, ?> values) {
        Query update = em.createQuery(hql);
        values.forEach(update::setParameter);
        return update.executeUpdate();
    }

    /**
     * Formats a few fixed values as a list of literals. With these and the row limit in the query's text, PostgreSQL can reuse one good plan.
     * With parameters it would plan every time, which takes three times as long as reading a page of entries.
     */
    public static String literals(Collection<String> values) {
        return values.stream()
                .map(value -> "'" + value.replace("'", "''") + "'")
                .collect(joining(", ", "(", values.isEmpty() ? "'')" : ")"));
    }

    /** Writes the row limit as a literal; see {@link #literals}. It is rounded up so that visitors' page sizes produce few distinct queries. */
    public static String firstRows(int count) {
        return " fetch first " + (count <= 2 ? 2 : (count + 8) / 10 * 10 + 1) + " rows only";
    }

    /** Pads the list to a round size by repeating the last item, so that there are few distinct queries. */
    private static String expandList(String name, List<?> items, Map<String, Object> parameters) {
        StringJoiner list = new StringJoiner(", ", " in (", ")");
        // Hibernate takes a parameter that is alone in its parentheses for a list, so there are always at least two.
        int step = items.size() <= 2 ? 2 : items.size() <= 20 ? 5 : 25;
        for (int i = 0; i < (items.size() + step - 1) / step * step; i++) {
            String single = unusedName(name + "_" + i, parameters::containsKey);
            list.add(":" + single);
            parameters.put(single, items.get(Math.min(i, items.size() - 1)));
        }
        return list.toString();
    }
}
