package org.commonplace.core.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** Builds a query for one entity type from conditions, and can count and page it. The entity's alias is {@code e} by default. */
@ExtensionApi
public final class Select<T> {
    private final EntityManager em;
    private final Class<T> type;
    private final String alias;
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final Map<String, Object> parameters = new HashMap<>();
    private String fetches = "";
    private Optional<String> constantAttribute = Optional.empty();
    private Optional<RowCache<T>> cache = Optional.empty();

    public Select(EntityManager em, Class<T> type) {
        this(em, type, "e");
    }

    public Select(EntityManager em, Class<T> type, String alias) {
        this.em = em;
        this.type = type;
        this.alias = alias;
    }

    /** Loads an association in the same query. */
    public Select<T> fetch(String association) {
        fetches += " join fetch " + alias + "." + association;
        return this;
    }

    /** Like {@link #fetch}, for an association that may be null. */
    public Select<T> fetchOptional(String association) {
        fetches += " left join fetch " + alias + "." + association;
        return this;
    }

    /** The values belong to this condition alone. Another condition may use the same names for other values. */
    public Select<T> where(String condition, Map<String, ?> values) {
        return where(new Condition(condition, values));
    }

    public Select<T> where(Condition condition) {
        conditions.add(Queries.asOperandOfAnd(Queries.bind(condition, parameters)));
        return this;
    }

    /** Names an attribute that is equal in all rows and is an index's first column. H2 pages by that index only if the order includes it. */
    public Select<T> alikeIn(String attribute) {
        constantAttribute = Optional.of(attribute);
        return this;
    }

    /** Makes the first page read only each row's {@code id} and {@code version}, if the cache has the rest. Later pages are seldom shared. */
    @Internal
    public Select<T> firstPageFrom(RowCache<T> entities) {
        cache = Optional.of(entities);
        return this;
    }

    public Select<T> since(String time, Instant first) {
        return where(alias + "." + time + " >= :since", Map.of("since", first));
    }

    /** Returns a condition for another query, which is true if this query finds the id that the given expression has there. */
    public Condition includes(String id) {
        return new Condition(
                "exists (select %1$s.id%2$s and %1$s.id = %3$s)".formatted(alias, from(""), id),
                Map.copyOf(parameters));
    }

    /**
     * Like {@link #includes}, but the database must look each row up by itself. That suits the first few rows in the order of an index, for
     * which PostgreSQL would otherwise join and sort both tables whole.
     */
    @Internal
    public Condition includesByLookup(String id) {
        return new Condition(
                "(select %1$s.id%2$s and %1$s.id = %3$s) is not null".formatted(alias, from(""), id),
                Map.copyOf(parameters));
    }

    /** Returns this query as a subquery of ids for {@code in}. Unlike {@link #includes} it does not depend on the outer row, so it runs once. */
    @Internal
    public Condition ids() {
        return new Condition("(select " + alias + ".id" + from("") + ")", Map.copyOf(parameters));
    }

    public Optional<T> first() {
        return rows("").setMaxResults(1).getResultList().stream().findFirst();
    }

    /** Every row, in the order of their ids. */
    public List<T> all() {
        return rows(" order by " + alias + ".id").getResultList();
    }

    public long count() {
        return query("select count(*)" + from(""), Long.class).getSingleResult();
    }

    /** One attribute of every row, in no order. */
    public <V> List<V> values(String attribute, Class<V> valueType) {
        return query("select " + alias + "." + attribute + from(""), valueType).getResultList();
    }

    /** Several attributes of every row, in the order of the ids. */
    @Internal
    public List<Tuple> tuples(String... attributes) {
        String selected =
                Stream.of(attributes).map(attribute -> alias + "." + attribute).collect(joining(", "));
        return query("select " + selected + from("") + " order by " + alias + ".id", Tuple.class)
                .getResultList();
    }

    public <K> Map<K, Long> countBy(String attribute, Class<K> keyType) {
        return grouped("count(*)", attribute, keyType);
    }

    /** The lowest id for each value of the attribute. */
    public <K> Map<K, Long> firstIdBy(String attribute, Class<K> keyType) {
        return grouped("min(" + alias + ".id)", attribute, keyType);
    }

    private <K> Map<K, Long> grouped(String aggregate, String attribute, Class<K> keyType) {
        String key = alias + "." + attribute;
        return query("select " + key + ", " + aggregate + from("") + " group by " + key, Tuple.class)
                .getResultList()
                .stream()
                .collect(toMap(row -> row.get(0, keyType), row -> row.get(1, Long.class)));
    }

    /** Orders by the given time and then by id, so that items with one time each appear once. */
    public Listing<T> page(Paging paging, String time, Function<T, Cursor> cursorOf) {
        return page(paging, time, cursorOf, count());
    }

    /** Returns a page without a count query, for a caller that already knows the total. */
    public Listing<T> page(Paging paging, String time, Function<T, Cursor> cursorOf, long total) {
        long skipped = paging.after() == null ? (paging.page() - 1) * paging.size() : 0;
        if (skipped > 0 && skipped >= total) {
            return new Listing<>(List.of(), total, paging, null);
        }
        Slice<T> slice = slice(paging, Math.toIntExact(skipped), time, Cursor::time, true, cursorOf);
        return new Listing<>(slice.items(), total, paging, slice.next());
    }

    /** Like {@link #page}, by cursor alone and without the cost of a total. */
    public Slice<T> newestFirst(Paging paging, String time, Function<T, Cursor> cursorOf) {
        return slice(paging, 0, time, Cursor::time, true, cursorOf);
    }

    public Slice<T> oldestFirst(Paging paging, String time, Function<T, Cursor> cursorOf) {
        return slice(paging, 0, time, Cursor::time, false, cursorOf);
    }

    /** Like {@link #oldestFirst} and {@link #newestFirst}, for an attribute that is a whole number. */
    @Internal
    public Slice<T> byRank(Paging paging, String attribute, boolean descending, Function<T, Cursor> cursorOf) {
        return slice(paging, 0, attribute, Cursor::rank, descending, cursorOf);
    }

    private Slice<T> slice(
            Paging paging,
            int skipped,
            String time,
            Function<Cursor, ?> valueOf,
            boolean descending,
            Function<T, Cursor> cursorOf) {
        String direction = descending ? " desc" : " asc";
        Cursor after = paging.after();
        // The cursor's condition goes into a copy, so that this query can be asked for another page.
        Select<T> rest = new Select<>(em, type, alias).where(String.join(" and ", conditions), parameters);
        rest.fetches = fetches;
        if (after != null) {
            rest.where(
                    "%1$s.%2$s %3$s= :afterTime and (%1$s.%2$s %3$s :afterTime or %1$s.id %3$s :afterId)"
                            .formatted(alias, time, descending ? "<" : ">"),
                    Map.of("afterTime", valueOf.apply(after), "afterId", after.id()));
        }
        String order = " order by "
                + constantAttribute
                        .map(shared -> alias + "." + shared + (descending ? ", " : " desc, "))
                        .orElse("") + alias + "." + time + direction + ", " + alias + ".id" + direction;
        String limited = order + Queries.firstRows(paging.size() + 1);
        Supplier<List<T>> fullQuery = () -> (skipped == 0
                        ? rest.rows(limited)
                        : rest.rows(order).setFirstResult(skipped).setMaxResults(paging.size() + 1))
                .getResultList();
        List<T> rows = cache.isPresent() && skipped == 0 && after == null
                ? cache.get().resolve(() -> versions(limited), fullQuery)
                : fullQuery.get();
        return Slice.of(rows, paging.size(), cursorOf);
    }

    private List<RowCache.Row> versions(String order) {
        return query("select " + alias + ".id, " + alias + ".version" + from("") + order, Tuple.class)
                .getResultList()
                .stream()
                .map(row -> new RowCache.Row(row.get(0, Long.class), row.get(1, Long.class)))
                .toList();
    }

    private TypedQuery<T> rows(String order) {
        return query("select " + alias + from(fetches) + order, type);
    }

    private String from(String joins) {
        return " from " + type.getSimpleName() + " " + alias + joins + " where " + String.join(" and ", conditions);
    }

    private <R> TypedQuery<R> query(String hql, Class<R> result) {
        return Queries.create(em, hql, result, parameters);
    }
}
