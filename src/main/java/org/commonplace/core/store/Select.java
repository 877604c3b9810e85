package org.commonplace.core.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A query for one entity, called {@code e}, that gathers conditions and can be counted and paged. */
public final class Select<T> {
    private final EntityManager em;
    private final Class<T> type;
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final Map<String, Object> parameters = new HashMap<>();
    private String fetches = "";

    public Select(EntityManager em, Class<T> type) {
        this.em = em;
        this.type = type;
    }

    /** Loads an association in the same query. */
    public Select<T> fetch(String association) {
        fetches += " join fetch e." + association;
        return this;
    }

    public Select<T> where(String condition, Map<String, ?> values) {
        conditions.add("(" + condition + ")");
        parameters.putAll(values);
        return this;
    }

    public Optional<T> first() {
        return query("select e", fetches, "", type).setMaxResults(1).getResultList().stream()
                .findFirst();
    }

    public long count() {
        return query("select count(e)", "", "", Long.class).getSingleResult();
    }

    /** Orders by the given time and then by id, so that items with one time each appear once. */
    public Listing<T> page(Paging paging, String time, Function<T, Cursor> cursorOf) {
        long total = count();
        Cursor after = paging.after();
        if (after == null && paging.page() > new Listing<>(List.of(), total, paging, null).pages()) {
            return new Listing<>(List.of(), total, paging, null);
        }
        if (after != null) {
            where(
                    "%1$s <= :afterTime and (%1$s < :afterTime or e.id < :afterId)".formatted("e." + time),
                    Map.of("afterTime", after.time(), "afterId", after.id()));
        }
        List<T> rows = query("select e", fetches, " order by e." + time + " desc, e.id desc", type)
                .setFirstResult(after == null ? Math.toIntExact((paging.page() - 1) * paging.size()) : 0)
                .setMaxResults(paging.size() + 1)
                .getResultList();
        List<T> items = rows.stream().limit(paging.size()).toList();
        return new Listing<>(
                items, total, paging, rows.size() > items.size() ? cursorOf.apply(items.get(items.size() - 1)) : null);
    }

    private <R> TypedQuery<R> query(String select, String joins, String order, Class<R> result) {
        TypedQuery<R> query = em.createQuery(
                select + " from " + type.getSimpleName() + " e" + joins + " where " + String.join(" and ", conditions)
                        + order,
                result);
        parameters.forEach(query::setParameter);
        return query;
    }
}
