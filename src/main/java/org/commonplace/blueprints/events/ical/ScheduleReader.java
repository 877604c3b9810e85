package org.commonplace.blueprints.events.ical;

import static org.commonplace.core.i18n.Message.msg;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;

/** Reads when a VEVENT happens, together with the VEVENTs that replace single dates of it. */
final class ScheduleReader {
    private static final Pattern TIME = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:T(\\d\\d)(\\d\\d)(\\d\\d)(Z?))?");
    private static final Pattern UNTIL_IN_UTC = Pattern.compile("UNTIL=(\\d{8})T(\\d\\d)(\\d{4})Z");
    private static final Pattern WEEKS = Pattern.compile("P(\\d{1,4})W");

    private final ZoneResolver zones;
    private final Consumer<Message> notes;

    ScheduleReader(ZoneResolver zones, Consumer<Message> notes) {
        this.zones = zones;
        this.notes = notes;
    }

    Schedule read(Component event, List<Component> replacements) {
        try {
            TimeSpan first = span(event);
            // A rule counts its days and keeps its time in the zone of its start, so only a single event can leave UTC.
            boolean repeats = event.first("RRULE").isPresent();
            TimeSpan local = !repeats && first.zone().getId().equals("UTC") ? first.in(zones.fallback()) : first;
            Schedule schedule =
                    Schedule.of(local, event.first("RRULE").map(rule -> rule(rule.value(), first.allDay())));
            for (Component.Property excluded :
                    event.all("EXDATE").flatMap(Component.Property::split).toList()) {
                LocalDate date = dateIn(schedule, excluded);
                schedule = schedule.on(date).isPresent() ? schedule.cancel(date) : schedule;
            }
            for (Component replacement : replacements) {
                schedule = replace(schedule, event, replacement);
            }
            if (event.first("RDATE").isPresent()
                    || event.first("EXRULE").isPresent()
                    || event.all("RRULE").count() > 1) {
                notes.accept(msg("Only its first repeat rule was taken, without further dates or rules"));
            }
            return schedule;
        } catch (DateTimeException | ArithmeticException e) {
            throw unreadableTime();
        }
    }

    /** Some programs repeat the time of the start in the rule. */
    private static Recurrence rule(String text, boolean allDay) {
        String rule = text.replaceAll("(?i);BY(?:HOUR|MINUTE|SECOND)=\\d+(?=;|$)", "");
        return Recurrence.parse(allDay ? UNTIL_IN_UTC.matcher(rule).replaceFirst(ScheduleReader::untilDay) : rule);
    }

    /** An all-day series has no zone, so its end in UTC is taken for the midnight that starts its last day, or for that day's last second. */
    private static String untilDay(MatchResult until) {
        boolean isLastSecond = until.group(3).equals("5959");
        int hour = Integer.parseInt(until.group(2)) + (isLastSecond ? 1 : 0);
        LocalDate midnight = LocalDate.parse(until.group(1), DateTimeFormatter.BASIC_ISO_DATE)
                .plusDays(hour < 11 ? 0 : 1);
        return "UNTIL=" + DateTimeFormatter.BASIC_ISO_DATE.format(isLastSecond ? midnight.minusDays(1) : midnight);
    }

    private Schedule replace(Schedule schedule, Component event, Component replacement) {
        Component.Property id = replacement.first("RECURRENCE-ID").orElseThrow();
        LocalDate date = dateIn(schedule, id);
        TimeSpan time = span(replacement).in(schedule.zone());
        boolean isCancelled = replacement.text("STATUS").equalsIgnoreCase("CANCELLED");
        if (schedule.on(date).isEmpty()
                || !schedule.repeats()
                || (!isCancelled && time.allDay() != schedule.first().allDay())) {
            notes.accept(msg("Left out a change of {day, date, long}, which does not fit its repeats", date));
            return schedule;
        }
        if (id.parameters().toUpperCase(Locale.ROOT).contains("THISANDFUTURE")) {
            notes.accept(msg("The change from {day, date, long} on was made only on that date", date));
        }
        if (!isCancelled
                && Stream.of("SUMMARY", "LOCATION", "DESCRIPTION")
                        .anyMatch(name -> replacement.first(name).isPresent()
                                && !replacement.text(name).equals(event.text(name)))) {
            notes.accept(
                    msg("Left out the different title, place or description that it has on {day, date, long}", date));
        }
        return isCancelled ? schedule.cancel(date) : schedule.move(date, time);
    }

    private LocalDate dateIn(Schedule schedule, Component.Property property) {
        ZonedDateTime time = time(property, schedule.zone());
        // Outlook names a date of an all-day event by its midnight.
        return (schedule.first().allDay() && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time
                        : time.withZoneSameInstant(schedule.zone()))
                .toLocalDate();
    }

    private TimeSpan span(Component event) {
        Component.Property startProperty = event.first("DTSTART").orElseThrow(ScheduleReader::unreadableTime);
        ZonedDateTime start = time(startProperty, zones.fallback());
        ZonedDateTime end = event.first("DTEND")
                .map(property -> time(property, start.getZone()).withZoneSameInstant(start.getZone()))
                .or(() -> event.first("DURATION").map(length -> after(start, length.text())))
                .orElse(start);
        boolean allDay = !startProperty.value().contains("T")
                || event.text("X-MICROSOFT-CDO-ALLDAYEVENT").equalsIgnoreCase("TRUE");
        TimeSpan span = TimeParser.validate(new TimeSpan(start, end, false));
        return allDay ? TimeSpan.ofDays(span.firstDay(), span.lastDay(), span.zone()) : span;
    }

    /** Days follow the calendar, and hours the clock. */
    private static ZonedDateTime after(ZonedDateTime start, String duration) {
        Matcher weeks = WEEKS.matcher(duration);
        if (weeks.matches()) {
            return start.plusWeeks(Integer.parseInt(weeks.group(1)));
        }
        String[] daysAndTime = duration.split("T", 2);
        return start.plus(daysAndTime[0].equals("P") ? Period.ZERO : Period.parse(daysAndTime[0]))
                .plus(daysAndTime.length == 1 ? Duration.ZERO : Duration.parse("PT" + daysAndTime[1]));
    }

    ZonedDateTime time(Component.Property property, ZoneId otherwise) {
        Matcher time = TIME.matcher(property.text());
        if (!time.matches()) {
            throw unreadableTime();
        }
        if (time.group(4) == null) {
            return LocalDate.parse(time.replaceFirst("$1-$2-$3")).atStartOfDay(otherwise);
        }
        ZoneId zone =
                time.group(7).isEmpty() ? property.zone().map(zones::require).orElse(otherwise) : ZoneId.of("UTC");
        return LocalDateTime.parse(time.replaceFirst("$1-$2-$3T$4:$5:$6")).atZone(zone);
    }

    private static Refusal unreadableTime() {
        return new Refusal.Malformed(msg("It has no start, or a time that cannot be read"));
    }
}
