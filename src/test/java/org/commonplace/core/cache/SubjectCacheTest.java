package org.commonplace.core.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SubjectCacheTest {
    private final ChangeLog log = new ChangeLog();
    private final SubjectCache<String, String> cache = new SubjectCache<>(10, (key, value) -> 1);

    @Test
    void aValueSurvivesOnlyChangesToOtherIds() {
        cache.put("some", version(1), List.of(1L, 2L), "value");
        cache.put("all", version(1), SubjectCache.ALL_IDS, "value");

        log.record(3);
        assertThat(cache.find("some", version(1))).contains("value");
        assertThat(cache.find("some", version(2))).isEmpty();
        assertThat(cache.find("all", version(1))).isEmpty();

        log.record(2);
        assertThat(cache.find("some", version(1))).isEmpty();
    }

    @Test
    void aValueThatWasReadDuringAChangeIsNeverUsed() {
        SubjectCache.Version before = version(1);
        log.record(1);
        cache.put("key", before, List.of(1L), "stale");

        assertThat(cache.find("key", version(1))).isEmpty();
    }

    private SubjectCache.Version version(long stamp) {
        return new SubjectCache.Version(stamp, log);
    }
}
