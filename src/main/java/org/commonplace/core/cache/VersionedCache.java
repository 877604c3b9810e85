package org.commonplace.core.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;

/** A size-limited cache that returns a value only for the version ({@link Changes#stamp}) that it was stored with. */
public final class VersionedCache<K, V> {
    private record VersionedValue<V>(long stamp, V value) {}

    private final Cache<K, VersionedValue<V>> values;
    private final Map<VersionedValue<K>, Object> readLocks = new ConcurrentHashMap<>();

    public VersionedCache(long capacity, ToIntBiFunction<K, V> weight) {
        // Maintenance runs in the calling thread, because a thread of the common pool could outlive the application.
        values = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(capacity)
                .<K, VersionedValue<V>>weigher((key, cached) -> weight.applyAsInt(key, cached.value()))
                .build();
    }

    public Optional<V> find(K key, long stamp) {
        return Optional.ofNullable(values.getIfPresent(key))
                .filter(cached -> cached.stamp() == stamp)
                .map(VersionedValue::value);
    }

    public void put(K key, long stamp, V value) {
        values.put(key, new VersionedValue<>(stamp, value));
    }

    /** Returns the cached value, or reads and caches it. If the stamp is empty, the cache is bypassed. */
    public V get(K key, OptionalLong stamp, Supplier<V> read) {
        if (stamp.isEmpty()) {
            return read.get();
        }
        return find(key, stamp.getAsLong()).orElseGet(() -> {
            V value = read.get();
            put(key, stamp.getAsLong(), value);
            return value;
        });
    }

    /** Like {@link #get}, for a slow read: threads that miss the same value at the same time wait for the first to read it. */
    public V getReadingOnce(K key, OptionalLong stamp, Supplier<V> read) {
        if (stamp.isEmpty()) {
            return read.get();
        }
        return find(key, stamp.getAsLong()).orElseGet(() -> {
            VersionedValue<K> versionedKey = new VersionedValue<>(stamp.getAsLong(), key);
            Object lock = readLocks.computeIfAbsent(versionedKey, unused -> new Object());
            synchronized (lock) {
                try {
                    return get(key, stamp, read);
                } finally {
                    readLocks.remove(versionedKey, lock);
                }
            }
        });
    }
}
