package org.commonplace.blueprints.events;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Links;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** {@code startsAt} and {@code endsAt} are those of the first date. An all-day event ends at the midnight after its last day. */
public record EventJson(
        @Inline EntryHead head,
        String content,
        String contentHtml,
        @Inline Times times,
        String timeZone,
        String place,
        @Nullable Integer capacity,
        @Nullable String repeat,
        @Nullable Long reminderMinutes,
        List<ChangedDate> changedDates,
        String icsUrl,
        String attendeesUrl)
        implements JsonOutput {

    /** The days are in the event's time zone. */
    public record Times(Instant startsAt, Instant endsAt, boolean allDay, String firstDay, String lastDay) {
        static Times of(TimeSpan time) {
            return new Times(
                    time.start().toInstant(),
                    time.end().toInstant(),
                    time.allDay(),
                    time.firstDay().toString(),
                    time.lastDay().toString());
        }
    }

    public record ChangedDate(
            String occurrence, boolean cancelled, @Inline Times times) {}

    static EventJson of(Event event, Kinds kinds, Links links) {
        Entry entry = event.entry();
        Schedule schedule = event.schedule();
        return new EventJson(
                EntryHead.of(entry, kinds),
                event.content(),
                kinds.absoluteHtml(entry, event.html()),
                Times.of(schedule.first()),
                schedule.zone().getId(),
                event.place(),
                event.capacity().orElse(null),
                schedule.repeat().map(Recurrence::toString).orElse(null),
                event.reminder().map(Duration::toMinutes).orElse(null),
                schedule.exceptions().values().stream()
                        .map(each -> new ChangedDate(each.date().toString(), each.isCancelled(), Times.of(each.time())))
                        .toList(),
                links.to("events.ics", entry.id()).query("key", entry.key()).absolute(),
                links.to("events.attendees", entry.id())
                        .query("key", entry.key())
                        .absolute());
    }
}
