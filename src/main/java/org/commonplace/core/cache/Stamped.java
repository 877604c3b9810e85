package org.commonplace.core.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;

/** A cache of bounded size whose values count only under the {@link Changes#stamp} that they were read under. */
public final class Stamped<K, V> {
    private record Kept<V>(long stamp, V value) {}

    private final Cache<K, Kept<V>> values;

    public Stamped(long capacity, ToIntBiFunction<K, V> weight) {
        // Upkeep runs in the caller, since a thread of the JDK's common pool could outlive the application.
        values = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(capacity)
                .<K, Kept<V>>weigher((key, kept) -> weight.applyAsInt(key, kept.value()))
                .build();
    }

    public Optional<V> find(K key, long stamp) {
        return Optional.ofNullable(values.getIfPresent(key))
                .filter(kept -> kept.stamp() == stamp)
                .map(Kept::value);
    }

    public void keep(K key, long stamp, V value) {
        values.put(key, new Kept<>(stamp, value));
    }

    /** Without a stamp it reads, and keeps nothing. */
    public V get(K key, OptionalLong stamp, Supplier<V> read) {
        if (stamp.isEmpty()) {
            return read.get();
        }
        return find(key, stamp.getAsLong()).orElseGet(() -> {
            V value = read.get();
            keep(key, stamp.getAsLong(), value);
            return value;
        });
    }
}
