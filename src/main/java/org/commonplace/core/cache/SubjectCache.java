package org.commonplace.core.cache;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;

/** A {@link VersionedCache} whose values also depend on some ids of a {@link Subject}, and survive changes to the others. */
public final class SubjectCache<K, V> {
    /** For a value that any change to the subject invalidates. */
    public static final List<Long> ALL_IDS = List.of(ChangeLog.ANY_ID);

    private record Tracked<V>(V value, long changeCount, List<Long> ids) {}

    private final VersionedCache<K, Tracked<V>> values;

    /** The state of the site at one moment. Get it from {@link Changes#versionOf} before reading the database. */
    public static final class Version {
        private final long stamp;
        private final ChangeLog log;
        private final long changeCount;

        Version(long stamp, ChangeLog log) {
            this.stamp = stamp;
            this.log = log;
            this.changeCount = log.count();
        }
    }

    public SubjectCache(long capacity, ToIntBiFunction<K, V> weight) {
        values = new VersionedCache<>(capacity, (key, tracked) -> weight.applyAsInt(key, tracked.value()));
    }

    public Optional<V> find(K key, Version now) {
        return values.find(key, now.stamp)
                .filter(tracked ->
                        tracked.ids().stream().noneMatch(id -> now.log.hasChangedSince(tracked.changeCount(), id)))
                .map(Tracked::value);
    }

    public void put(K key, Version before, Collection<Long> ids, V value) {
        values.put(key, before.stamp, new Tracked<>(value, before.changeCount, List.copyOf(ids)));
    }

    /** Returns the cached value, or reads and caches it. If the version is empty, the cache is bypassed. */
    public V get(K key, Optional<Version> now, long id, Supplier<V> read) {
        return now.flatMap(version -> find(key, version)).orElseGet(() -> {
            V value = read.get();
            now.ifPresent(version -> put(key, version, List.of(id), value));
            return value;
        });
    }
}
