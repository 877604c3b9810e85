package org.commonplace.core.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.junit.jupiter.api.Test;

class VersionedCacheTest {
    private static final OptionalLong FIRST = OptionalLong.of(1);
    private static final int READERS = 8;

    private final VersionedCache<String, Integer> cache = new VersionedCache<>(10, (key, value) -> 1);

    @Test
    void threadsThatMissTogetherShareOneRead() {
        AtomicInteger reads = new AtomicInteger();
        Set<Thread> readers = ConcurrentHashMap.newKeySet();

        assertThat(Concurrently.run(READERS, i -> {
                    readers.add(Thread.currentThread());
                    return cache.getReadingOnce("total", FIRST, () -> {
                        int number = reads.incrementAndGet();
                        Await.until(
                                "the others wait, or read too",
                                () -> reads.get() > 1
                                        || readers.stream()
                                                        .filter(reader -> reader.getState() == Thread.State.BLOCKED)
                                                        .count()
                                                == READERS - 1);
                        return number;
                    });
                }))
                .containsOnly(1);
    }

    @Test
    void aLaterVersionNeitherWaitsForAnEarlierOneNorGetsItsValue() {
        cache.getReadingOnce("total", FIRST, () -> {
            assertThat(Concurrently.run(1, i -> cache.getReadingOnce("total", OptionalLong.of(2), () -> 2)))
                    .containsExactly(2);
            return 1;
        });

        assertThat(cache.getReadingOnce("total", OptionalLong.of(2), () -> 2)).isEqualTo(2);
    }

    @Test
    void aReadThatFailedIsTriedAgain() {
        assertThatIllegalStateException()
                .isThrownBy(() -> cache.getReadingOnce("total", FIRST, () -> {
                    throw new IllegalStateException();
                }));

        assertThat(cache.getReadingOnce("total", FIRST, () -> 1)).isEqualTo(1);
    }
}
