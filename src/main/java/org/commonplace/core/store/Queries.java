package org.commonplace.core.store;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Creates HQL queries whose translation can be cached. Hibernate translates a query again on every run if a parameter holds a list,
 * which takes longer than executing it, so each list is expanded into single parameters.
 */
public final class Queries {
    private Queries() {}

    public static <R> TypedQuery<R> create(EntityManager em, String hql, Class<R> result, Map<String, ?> values) {
        String text = hql;
        Map<String, Object> singles = new HashMap<>();
        for (Map.Entry<String, ?> value : values.entrySet()) {
            if (value.getValue() instanceof Collection<?> list && !list.isEmpty() && list.size() <= 128) {
                text = expandList(text, value.getKey(), List.copyOf(list), singles);
            } else {
                singles.put(value.getKey(), value.getValue());
            }
        }
        TypedQuery<R> query = em.createQuery(text, result);
        singles.forEach(query::setParameter);
        return query;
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
    private static String expandList(String hql, String name, List<?> items, Map<String, Object> singles) {
        StringJoiner list = new StringJoiner(", ", " in (", ")");
        int step = items.size() <= 20 ? 5 : 25;
        for (int i = 0; i < (items.size() <= 2 ? items.size() : (items.size() + step - 1) / step * step); i++) {
            list.add(":" + name + "_" + i);
            singles.put(name + "_" + i, items.get(Math.min(i, items.size() - 1)));
        }
        return hql.replace(" in :" + name, list.toString());
    }
}
