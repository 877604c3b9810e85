package org.commonplace.core.digest;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;

/** How often a member gets a digest. */
public enum DigestFrequency {
    DAILY,
    WEEKLY,
    NEVER;

    private static final LocalTime TIME = LocalTime.of(8, 0);

    /** Returns the next morning, or the next Sunday morning, by the clock of the given zone. */
    Optional<Instant> nextAfter(Instant now, ZoneId zone) {
        return this == NEVER
                ? Optional.empty()
                : Stream.iterate(LocalDate.ofInstant(now, zone), day -> day.plusDays(1))
                        .filter(day -> this == DAILY || day.getDayOfWeek() == DayOfWeek.SUNDAY)
                        .map(day -> day.atTime(TIME).atZone(zone).toInstant())
                        .filter(now::isBefore)
                        .findFirst();
    }
}
