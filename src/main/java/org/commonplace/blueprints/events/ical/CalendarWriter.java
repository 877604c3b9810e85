package org.commonplace.blueprints.events.ical;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.util.VTimeZone;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.entry.Entry;

/** Builds an iCalendar file. It names no attendees, because a calendar app would send them invitations. */
public final class CalendarWriter {
    public static final String MEDIA_TYPE = "text/calendar; charset=UTF-8";
    private static final int MAX_LINE_BYTES = 75;
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final StringBuilder head = new StringBuilder();
    private final StringBuilder events = new StringBuilder();

    /** The earliest time in each zone that is used, from which on its rules are written. */
    private final Map<String, Instant> zones = new TreeMap<>();

    /** A feed has a name, and asks apps to refresh it. A file for one event has none, or they would make a new calendar for it. */
    public CalendarWriter named(String name) {
        append(
                head,
                "NAME:" + escape(name),
                "X-WR-CALNAME:" + escape(name),
                "REFRESH-INTERVAL;VALUE=DURATION:PT1H",
                "X-PUBLISHED-TTL:PT1H");
        return this;
    }

    public CalendarWriter add(Event event, String url) {
        Schedule schedule = event.schedule();
        List<String> series = new ArrayList<>();
        schedule.repeat().ifPresent(rule -> series.add("RRULE:" + withStandardEnd(rule, schedule)));
        schedule.exceptions().values().stream()
                .filter(Occurrence::isCancelled)
                .forEach(cancelled -> series.add(
                        schedule.repeats() ? plannedStart("EXDATE", schedule, cancelled) : "STATUS:CANCELLED"));
        addComponent(event, url, schedule.first(), series);
        schedule.exceptions().values().stream()
                .filter(exception -> !exception.isCancelled())
                .forEach(moved -> addComponent(
                        event, url, moved.time(), List.of(plannedStart("RECURRENCE-ID", schedule, moved))));
        return this;
    }

    public byte[] toBytes() {
        StringBuilder file = new StringBuilder();
        append(file, "BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Commonplace//Events//EN", "CALSCALE:GREGORIAN");
        file.append(head);
        zones.forEach((id, since) -> append(file, rulesOf(id, since)));
        append(file.append(events), "END:VCALENDAR");
        return file.toString().getBytes(UTF_8);
    }

    private void addComponent(Event event, String url, TimeSpan time, List<String> more) {
        Entry entry = event.entry();
        append(
                events,
                "BEGIN:VEVENT",
                "UID:" + entry.uuid(),
                "SEQUENCE:" + (entry.version() - 1),
                "CREATED:" + UTC.format(entry.createdAt()),
                "DTSTAMP:" + UTC.format(entry.updatedAt()),
                "LAST-MODIFIED:" + UTC.format(entry.updatedAt()),
                "SUMMARY:" + escape(entry.title()),
                "URL:" + url,
                "DESCRIPTION:" + escape((HtmlText.of(event.html(), url) + "\n\n" + url).strip()),
                exactTime(
                        "DTSTART", time.start(), time.allDay(), event.schedule().repeats()));
        if (time.end().isAfter(time.start())) {
            append(events, exactTime("DTEND", time.end(), time.allDay(), false));
        }
        if (!event.place().isEmpty()) {
            append(events, "LOCATION:" + escape(event.place()));
        }
        append(events, more.toArray(String[]::new));
        append(events, "END:VEVENT");
    }

    /**
     * The standard wants the end of a rule as a date for an all-day event, and in UTC for any other. It is the end of the last day, because some
     * apps are an hour out after a change of the clocks. A count becomes an end too if the start is off the rule, as apps differ on whether that counts.
     */
    private static String withStandardEnd(Recurrence rule, Schedule schedule) {
        if (rule.part("UNTIL").isEmpty()
                && (rule.part("COUNT").isEmpty() || rule.fits(schedule.first().firstDay()))) {
            return rule.toString();
        }
        LocalDate last = schedule.lastDate();
        return rule.without("COUNT", "UNTIL") + ";UNTIL="
                + (schedule.first().allDay()
                        ? DateTimeFormatter.BASIC_ISO_DATE.format(last)
                        : UTC.format(last.atTime(LocalTime.MAX).atZone(schedule.zone())));
    }

    /** Apps match this against the rule's local times, so it is not shifted where a change of the clocks skips it. */
    private String plannedStart(String name, Schedule schedule, Occurrence occurrence) {
        TimeSpan first = schedule.first();
        return localTime(name, occurrence.date().atTime(first.start().toLocalTime()), first.zone(), first.allDay());
    }

    /** A local time that occurs twice means the first of the two, so the second is written in UTC unless a rule needs its zone. */
    private String exactTime(String name, ZonedDateTime time, boolean allDay, boolean needsZone) {
        return allDay || needsZone || time.equals(time.withEarlierOffsetAtOverlap())
                ? localTime(name, time.toLocalDateTime(), time.getZone(), allDay)
                : name + ":" + UTC.format(time);
    }

    private String localTime(String name, LocalDateTime time, ZoneId zone, boolean allDay) {
        if (allDay) {
            return name + ";VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(time);
        }
        if (zone.normalized().equals(ZoneOffset.UTC)) {
            return name + ":" + LOCAL.format(time) + "Z";
        }
        zones.merge(zone.getId(), time.atZone(zone).toInstant(), (one, other) -> one.isBefore(other) ? one : other);
        return name + ";TZID=" + zone.getId() + ":" + LOCAL.format(time);
    }

    /** A zone that is newer than ICU's data goes by its name alone, which calendar apps know. */
    private static String[] rulesOf(String zone, Instant since) {
        StringWriter rules = new StringWriter();
        VTimeZone known = VTimeZone.create(zone);
        try {
            if (known != null) {
                known.write(rules, since.minus(Duration.ofDays(400)).toEpochMilli());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rules.toString().lines().filter(line -> !line.startsWith("X-")).toArray(String[]::new);
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
    }

    /** Lines are folded by their length in bytes, and never inside a character. */
    private static void append(StringBuilder out, String... lines) {
        for (String line : lines) {
            int bytes = 0;
            for (int character : line.codePoints().toArray()) {
                int size = character < 0x80 ? 1 : Character.toString(character).getBytes(UTF_8).length;
                if (bytes + size > MAX_LINE_BYTES) {
                    out.append("\r\n ");
                    bytes = 1;
                }
                out.appendCodePoint(character);
                bytes += size;
            }
            out.append("\r\n");
        }
    }
}
