package org.commonplace.blueprints.events.model;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.TreeMap;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "events")
public class EventBody {
    @Id
    private long id;

    private String content;
    private String contentHtml;
    private String place;
    private @Nullable Integer capacity;
    private @Nullable Integer reminderMinutes;
    private String timeZone;
    private boolean allDay;
    private Instant startsAt;
    private Instant endsAt;
    private String repeatRule;
    private LocalDate lastDate;

    /** A line for each exception: its date and, if it was moved and not cancelled, its start and its end. */
    private String exceptions;

    /** These two enclose all occurrences, so that a query can leave out the events that cannot be in a range. */
    @Column(nullable = false)
    private Instant earliestAt;

    @Column(nullable = false)
    private Instant latestAt;

    protected EventBody() {}

    EventBody(Event event) {
        Schedule schedule = event.schedule();
        id = event.entry().id();
        content = event.content();
        contentHtml = event.html();
        place = event.place();
        capacity = event.capacity().orElse(null);
        reminderMinutes = event.reminder().map(lead -> (int) lead.toMinutes()).orElse(null);
        timeZone = schedule.zone().getId();
        allDay = schedule.first().allDay();
        startsAt = schedule.first().start().toInstant();
        endsAt = schedule.first().end().toInstant();
        repeatRule = schedule.repeat().map(Recurrence::toString).orElse("");
        lastDate = schedule.lastDate();
        exceptions =
                schedule.exceptions().values().stream().map(EventBody::toLine).collect(joining("\n"));
        earliestAt = schedule.extent().start().toInstant();
        latestAt = schedule.extent().end().toInstant();
    }

    Event toEvent(Entry entry) {
        TimeSpan first = span(startsAt, endsAt);
        Schedule schedule = new Schedule(
                first,
                Optional.of(repeatRule).filter(rule -> !rule.isEmpty()).map(Recurrence::stored),
                lastDate,
                exceptions
                        .lines()
                        .map(line -> fromLine(line, first))
                        .collect(toMap(Occurrence::date, each -> each, (one, other) -> one, TreeMap::new)));
        return new Event(
                entry,
                content,
                contentHtml,
                schedule,
                place,
                Optional.ofNullable(capacity),
                Optional.ofNullable(reminderMinutes).map(Duration::ofMinutes));
    }

    void setHtml(String html) {
        contentHtml = html;
    }

    private static String toLine(Occurrence exception) {
        TimeSpan time = exception.time();
        return exception.date()
                + (exception.isCancelled()
                        ? ""
                        : " " + time.start().toInstant() + " " + time.end().toInstant());
    }

    private Occurrence fromLine(String line, TimeSpan first) {
        String[] fields = line.split(" ", -1);
        LocalDate date = LocalDate.parse(fields[0]);
        return fields.length == 1
                ? new Occurrence(date, first.on(date), Occurrence.State.CANCELLED)
                : new Occurrence(
                        date, span(Instant.parse(fields[1]), Instant.parse(fields[2])), Occurrence.State.MOVED);
    }

    private TimeSpan span(Instant start, Instant end) {
        ZoneId zone = ZoneId.of(timeZone);
        return new TimeSpan(start.atZone(zone), end.atZone(zone), allDay);
    }
}
