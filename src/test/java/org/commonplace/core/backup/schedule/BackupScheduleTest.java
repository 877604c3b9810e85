package org.commonplace.core.backup.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupScheduleTest {
    private final BackupSchedule schedule = new BackupSchedule();

    @ParameterizedTest
    @CsvSource({
        "2025-01-09T02:10:00Z, 2025-01-10T01:59:00Z, false",
        "2025-01-09T02:10:00Z, 2025-01-10T02:00:00Z, true",
        "2025-01-09T23:00:00Z, 2025-01-10T02:30:00Z, true",
        "2025-01-10T02:10:00Z, 2025-01-10T22:00:00Z, false",
        "2025-01-07T02:10:00Z, 2025-01-10T00:30:00Z, true",
        "2025-03-29T02:10:00Z, 2025-03-30T01:00:00Z, true",
        "2099-01-01T00:00:00Z, 2025-01-10T12:00:00Z, true"
    })
    void oneIsDueAtThreeInTheAdminsZoneOrAsSoonAsPossibleAfter(Instant last, Instant now, boolean due) {
        schedule.change(true, 7, ZoneId.of("Europe/Berlin"));

        assertThat(schedule.isDue(List.of(last), now)).isEqualTo(due);
    }

    @Test
    void noneIsDueWhileTheyAreSwitchedOff() {
        assertThat(schedule.isDue(List.of(), Instant.EPOCH)).isFalse();
    }

    @Test
    void adminsAreToldOnceADayAndAgainAfterASuccess() {
        assertThat(IntStream.range(0, 50)
                        .filter(hour -> schedule.recordFailure("Full", Instant.EPOCH.plus(Duration.ofHours(hour)))))
                .containsExactly(0, 24, 48);

        schedule.clearFailure();

        assertThat(schedule.recordFailure("Full", Instant.EPOCH.plus(Duration.ofHours(50))))
                .isTrue();
    }
}
