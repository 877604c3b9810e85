package org.commonplace.blueprints.events.model;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.json.JsonInput;

/** A request to create or update an event, from the form or the API. Omitted fields keep their values. */
public record EventChange(
        Optional<String> title,
        Optional<String> content,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<String> startsAt,
        Optional<String> endsAt,
        Optional<String> timeZone,
        Optional<Boolean> allDay,
        Optional<Optional<String>> place,
        Optional<Optional<Long>> capacity,
        Optional<Optional<String>> repeat,
        Optional<Optional<Long>> reminderMinutes)
        implements Outline.Change, JsonInput {

    Schedule applyTo(Optional<Schedule> before, ZoneId defaultZone) {
        ZoneId zone = timeZone.map(TimeParser::zone)
                .or(() -> before.map(Schedule::zone))
                .orElse(defaultZone);
        boolean wholeDays = allDay.or(
                        () -> before.map(schedule -> schedule.first().allDay()))
                .orElse(startsAt.filter(TimeParser::isDate).isPresent());
        Schedule schedule = Schedule.of(
                TimeParser.span(before.map(Schedule::first), startsAt, endsAt, wholeDays, zone),
                repeat.map(sent -> sent.filter(rule -> !rule.isBlank()).map(Recurrence::parse))
                        .orElse(before.flatMap(Schedule::repeat)));
        return before.map(schedule::keepingExceptionsOf).orElse(schedule);
    }
}
