package org.commonplace.core.digest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigestFrequencyTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            DAILY,  2027-01-05T06:59:00Z, Europe/Berlin,    2027-01-05T07:00:00Z
            DAILY,  2027-01-05T07:00:00Z, Europe/Berlin,    2027-01-06T07:00:00Z
            DAILY,  2027-03-27T07:00:00Z, Europe/Berlin,    2027-03-28T06:00:00Z
            WEEKLY, 2027-01-05T12:00:00Z, Pacific/Auckland, 2027-01-09T19:00:00Z
            WEEKLY, 2027-01-10T08:00:00Z, UTC,              2027-01-17T08:00:00Z
            NEVER,  2027-01-05T12:00:00Z, UTC,
            """)
    void theNextDigestIsAtEightByTheReadersClock(DigestFrequency frequency, Instant now, ZoneId zone, Instant next) {
        assertThat(frequency.nextAfter(now, zone)).isEqualTo(Optional.ofNullable(next));
    }
}
