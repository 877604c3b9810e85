package org.commonplace.core.cache;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.commonplace.core.store.RowCache;

/**
 * Keeps detached entries, or rows that belong to them, by id and version until any existing entry changes. It decides nothing about who sees
 * one: each request still gets the ids and versions from the visibility rule. A transaction bypasses it, because that may have changes of its own.
 */
public final class EntityCache<T> {
    private final VersionedCache<RowCache.Row, T> entities;

    public EntityCache(long capacity, ToIntFunction<T> weight) {
        entities = new VersionedCache<>(capacity, (row, entity) -> weight.applyAsInt(entity));
    }

    public RowCache<T> forLists(Changes changes, Function<T, RowCache.Row> rowOf) {
        return (rows, fullQuery) -> {
            OptionalLong stamp = stamp(changes);
            if (stamp.isEmpty()) {
                return fullQuery.get();
            }
            List<RowCache.Row> wanted = rows.get();
            List<T> found = wanted.stream()
                    .flatMap(row -> entities.find(row, stamp.getAsLong()).stream())
                    .toList();
            if (found.size() == wanted.size()) {
                return found;
            }
            // An instance that is still valid is kept, because rendered cards are cached by instance.
            return fullQuery.get().stream()
                    .map(entity -> entities.get(rowOf.apply(entity), stamp, () -> entity))
                    .toList();
        };
    }

    /** Returns the entities by id. The loader gets the items that are not cached, and must leave out any whose version has changed. */
    public <I> Map<Long, T> getAll(
            Changes changes, List<I> items, Function<I, RowCache.Row> rowOf, Function<List<I>, Map<Long, T>> loader) {
        OptionalLong stamp = stamp(changes);
        if (stamp.isEmpty()) {
            return loader.apply(items);
        }
        Map<Long, T> found = new HashMap<>();
        items.stream()
                .map(rowOf)
                .forEach(row -> entities.find(row, stamp.getAsLong()).ifPresent(entity -> found.put(row.id(), entity)));
        List<I> missing = items.stream()
                .filter(item -> !found.containsKey(rowOf.apply(item).id()))
                .toList();
        if (!missing.isEmpty()) {
            found.putAll(loader.apply(missing));
            missing.stream()
                    .map(rowOf)
                    .forEach(row -> Optional.ofNullable(found.get(row.id()))
                            .ifPresent(entity -> entities.put(row, stamp.getAsLong(), entity)));
        }
        return found;
    }

    private static OptionalLong stamp(Changes changes) {
        return changes.isInTransaction() ? OptionalLong.empty() : changes.stampOfOlderEntries();
    }
}
