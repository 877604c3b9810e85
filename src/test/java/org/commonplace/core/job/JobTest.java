package org.commonplace.core.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobTest {
    @Test
    void waitsDoubleUpToAnHourAndEndAfterAboutThreeDays() {
        List<Duration> waits = IntStream.range(1, 1_000)
                .mapToObj(Job::retryDelay)
                .flatMap(Optional::stream)
                .toList();

        assertThat(waits)
                .isSorted()
                .startsWith(Duration.ofSeconds(2), Duration.ofSeconds(4))
                .endsWith(Duration.ofHours(1));
        assertThat(waits.stream().reduce(Duration.ZERO, Duration::plus).toDays())
                .isEqualTo(3);
    }
}
