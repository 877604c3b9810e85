package org.commonplace.blueprints.events.schedule;

import static org.commonplace.core.i18n.Message.msg;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import org.commonplace.core.Refusal;

/** Reads the times, dates and zones that a form or the API sends. Each problem is a refusal that names its field. */
public final class TimeParser {
    private static final int MAX_DAYS = 366;
    private static final Duration DEFAULT_LENGTH = Duration.ofHours(1);

    private TimeParser() {}

    public static ZoneId zone(String id) {
        if (!ZoneId.getAvailableZoneIds().contains(id)) {
            throw new Refusal.Invalid("time_zone", msg("The time zone must be a name such as Europe/Berlin"));
        }
        return ZoneId.of(id);
    }

    public static LocalDate date(String text, String field) {
        try {
            return inRange(LocalDate.parse(text.strip()), field);
        } catch (DateTimeException e) {
            throw new Refusal.Invalid(field, msg("A date must look like 2030-05-01"));
        }
    }

    /** Takes a date or a time. A time without an offset is in the zone. */
    public static ZonedDateTime time(String text, ZoneId zone, String field) {
        try {
            TemporalAccessor parsed = isDate(text)
                    ? LocalDate.parse(text.strip()).atStartOfDay()
                    : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                            text.strip().replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
            inRange(LocalDate.from(parsed), field);
            ZonedDateTime time = parsed instanceof ZonedDateTime exact
                    ? exact.withZoneSameInstant(zone)
                    : LocalDateTime.from(parsed).atZone(zone);
            inRange(time.toLocalDate(), field);
            return time.truncatedTo(ChronoUnit.SECONDS);
        } catch (DateTimeException e) {
            throw new Refusal.Invalid(field, msg("A time must look like 2030-05-01T09:00, with or without an offset"));
        }
    }

    /**
     * Returns the span that a request asks for. Without a start it keeps that of {@code before}, and without an end its length.
     *
     * @param endsAt for an all-day span, its last day or the midnight after that
     */
    public static TimeSpan span(
            Optional<TimeSpan> before,
            Optional<String> startsAt,
            Optional<String> endsAt,
            boolean allDay,
            ZoneId zone) {
        Optional<TimeSpan> kept = before.map(span -> span.in(zone));
        ZonedDateTime start = startsAt.filter(text -> !text.isBlank())
                .map(text -> time(allDay ? withoutOffsetAtMidnight(text) : text, zone, "starts_at"))
                .or(() -> kept.filter(span -> startsAt.isEmpty()).map(TimeSpan::start))
                .orElseThrow(() -> new Refusal.Invalid("starts_at", msg("Say when it starts")));
        Optional<String> end = endsAt.filter(text -> !text.isBlank());
        Optional<TimeSpan> length = kept.filter(span -> span.allDay() == allDay && endsAt.isEmpty());
        if (allDay) {
            LocalDate first = start.toLocalDate();
            LocalDate last = end.map(text -> lastDay(text, first, zone))
                    .orElse(first.plusDays(length.map(TimeSpan::extraDays).orElse(0L)));
            checkOrder(!last.isBefore(first));
            return validate(TimeSpan.ofDays(first, last, zone));
        }
        Duration usual =
                length.map(span -> Duration.between(span.start(), span.end())).orElse(DEFAULT_LENGTH);
        return validate(
                new TimeSpan(start, end.map(text -> time(text, zone, "ends_at")).orElse(start.plus(usual)), false));
    }

    public static TimeSpan validate(TimeSpan span) {
        inRange(span.firstDay(), "starts_at");
        checkOrder(!span.end().isBefore(span.start()));
        if (span.extraDays() >= MAX_DAYS) {
            throw new Refusal.Invalid("ends_at", msg("An event cannot last longer than {limit} days", MAX_DAYS));
        }
        return span;
    }

    public static boolean isDate(String text) {
        return text.strip().matches("\\d{4}-\\d\\d-\\d\\d");
    }

    private static LocalDate lastDay(String text, LocalDate first, ZoneId zone) {
        ZonedDateTime end = time(withoutOffsetAtMidnight(text), zone, "ends_at");
        LocalDate day = end.toLocalDate();
        boolean isExclusive = !isDate(text) && day.isAfter(first) && end.equals(day.atStartOfDay(zone));
        return isExclusive ? day.minusDays(1) : day;
    }

    /** A client that writes a day as midnight in UTC means that day, also for an event in a zone to the west. */
    private static String withoutOffsetAtMidnight(String text) {
        return text.strip().replaceFirst("(T00:00(?::00(?:\\.0+)?)?)(?:Z|[+-][\\d:]+)$", "$1");
    }

    private static void checkOrder(boolean isInOrder) {
        if (!isInOrder) {
            throw new Refusal.Invalid("ends_at", msg("An event cannot end before it starts"));
        }
    }

    private static LocalDate inRange(LocalDate date, String field) {
        if (date.isBefore(Schedule.FIRST_DAY) || date.isAfter(Schedule.LAST_DAY)) {
            throw new Refusal.Invalid(
                    field,
                    msg(
                            "A date must be in the years from {first} to {last}",
                            String.valueOf(Schedule.FIRST_DAY.getYear()),
                            String.valueOf(Schedule.LAST_DAY.getYear())));
        }
        return date;
    }
}
