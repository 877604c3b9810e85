package org.commonplace.blueprints.events.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** A start and an end in one time zone. An all-day span runs from midnight to the midnight after its last day. */
public record TimeSpan(ZonedDateTime start, ZonedDateTime end, boolean allDay) {
    public static TimeSpan ofDays(LocalDate first, LocalDate last, ZoneId zone) {
        return new TimeSpan(first.atStartOfDay(zone), last.plusDays(1).atStartOfDay(zone), true);
    }

    public ZoneId zone() {
        return start.getZone();
    }

    public LocalDate firstDay() {
        return start.toLocalDate();
    }

    /** A span that ends at midnight does not reach into the next day. */
    public LocalDate lastDay() {
        return end.isAfter(start) ? end.minusNanos(1).toLocalDate() : firstDay();
    }

    long extraDays() {
        return ChronoUnit.DAYS.between(firstDay(), lastDay());
    }

    public boolean overlaps(LocalDate from, LocalDate to) {
        return !lastDay().isBefore(from) && !firstDay().isAfter(to);
    }

    public boolean isOver(Instant now) {
        return end.toInstant().isBefore(now);
    }

    /** Returns the span with the same local start and the same length on another day. */
    public TimeSpan on(LocalDate day) {
        if (day.equals(firstDay())) {
            return this;
        }
        if (allDay) {
            return ofDays(day, day.plusDays(extraDays()), zone());
        }
        ZonedDateTime moved = day.atTime(start.toLocalTime()).atZone(zone());
        return new TimeSpan(moved, moved.plus(Duration.between(start, end)), false);
    }

    /** Returns the same instants in another zone or, for an all-day span, the same days. */
    public TimeSpan in(ZoneId other) {
        return allDay
                ? ofDays(firstDay(), lastDay(), other)
                : new TimeSpan(start.withZoneSameInstant(other), end.withZoneSameInstant(other), false);
    }
}
