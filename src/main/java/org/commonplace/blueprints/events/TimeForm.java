package org.commonplace.blueprints.events;

import static org.commonplace.core.i18n.Message.msg;

import java.time.LocalDate;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.Refusal;

/** The fields of {@code events/times.jte}, as typed. The first and the third are dates. */
public record TimeForm(String startsAt, String startTime, String endsAt, String endTime) {
    static TimeForm of(TimeSpan time) {
        LocalDate lastDay = time.allDay() ? time.lastDay() : time.end().toLocalDate();
        return new TimeForm(
                time.firstDay().toString(),
                time.allDay() ? "" : time.start().toLocalTime().toString(),
                lastDay.equals(time.firstDay()) ? "" : lastDay.toString(),
                time.allDay() || time.end().equals(time.start())
                        ? ""
                        : time.end().toLocalTime().toString());
    }

    String start(boolean allDay) {
        if (!allDay && !startsAt.isBlank() && startTime.isBlank()) {
            throw new Refusal.Invalid("start_time", msg("Say at what time it starts"));
        }
        return allDay || startsAt.isBlank() ? startsAt : startsAt.strip() + "T" + startTime.strip();
    }

    /** Without a last day, an event that ends at an earlier time than it starts runs past midnight. Without any end it has no length. */
    String end(boolean allDay) {
        if (allDay || startsAt.isBlank()) {
            return endsAt;
        }
        String time = endTime.isBlank() ? startTime.strip() : endTime.strip();
        LocalDate day = endsAt.isBlank()
                ? TimeParser.date(startsAt, "starts_at").plusDays(time.compareTo(startTime.strip()) < 0 ? 1 : 0)
                : TimeParser.date(endsAt, "ends_at");
        return day + "T" + time;
    }
}
