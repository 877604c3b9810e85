package org.commonplace.blueprints.events.model;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** An entry together with when and where it happens. A capacity holds for each date by itself. */
public record Event(
        Entry entry,
        String content,
        String html,
        Schedule schedule,
        String place,
        Optional<Integer> capacity,
        Optional<Duration> reminder)
        implements Detailed {

    /** Returns the tags that the author listed, without the hashtags in the text. */
    public List<String> explicitTags() {
        return Markdown.stored(html).listedAmong(entry.tags());
    }

    /** Returns the beginning of the description as plain text. */
    public String excerpt() {
        return Texts.excerpt(Markdown.stored(html).opening(), 200);
    }

    /** Finds an occurrence by its date or by the time when it starts. */
    public Occurrence occurrence(String dateOrStart) {
        ZonedDateTime time = TimeParser.time(dateOrStart, schedule.zone(), "occurrence");
        Optional<Occurrence> moved = schedule.exceptions().values().stream()
                .filter(each ->
                        !TimeParser.isDate(dateOrStart) && each.time().start().isEqual(time))
                .findFirst();
        return moved.or(() -> schedule.on(time.toLocalDate()))
                .orElseThrow(() -> new Refusal.Invalid("occurrence", msg("The event does not happen on that date")));
    }

    /** Like {@link #occurrence}, but an empty text means the next occurrence or, if there is none, the last. */
    public Occurrence occurrenceOrCurrent(String dateOrStart, Instant now) {
        return dateOrStart.isEmpty() ? schedule.current(now) : occurrence(dateOrStart);
    }

    Event with(Schedule other) {
        return new Event(entry, content, html, other, place, capacity, reminder);
    }
}
