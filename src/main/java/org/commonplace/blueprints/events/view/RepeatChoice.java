package org.commonplace.blueprints.events.view;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.core.i18n.Message;

/** The repeats that the editor offers by name. Any other rule is {@link #CUSTOM}, and is edited as text. */
public enum RepeatChoice {
    NEVER,
    DAILY,
    WEEKLY,
    FORTNIGHTLY,
    MONTHLY,
    MONTHLY_WEEKDAY,
    MONTHLY_LAST_WEEKDAY,
    YEARLY,
    CUSTOM;

    public static RepeatChoice of(Schedule schedule) {
        LocalDate start = schedule.first().firstDay();
        return schedule.repeat()
                .map(rule -> Stream.of(values())
                        .filter(choice ->
                                choice.rule(start, weekdaysOf(schedule)).equals(pattern(rule, start)))
                        .findFirst()
                        .orElse(CUSTOM))
                .orElse(NEVER);
    }

    /** Returns the days of a weekly rule as it writes them, such as {@code MO}. */
    public static List<String> weekdaysOf(Schedule schedule) {
        return schedule.repeat()
                .filter(rule -> rule.part("FREQ").equals("WEEKLY")
                        && !rule.part("BYDAY").isEmpty())
                .map(rule -> List.of(rule.part("BYDAY").split(",")))
                .orElse(List.of());
    }

    public static String code(DayOfWeek day) {
        return day.name().substring(0, 2);
    }

    /** Returns a rule without its end, and without the parts that only say what its start implies. */
    private static String pattern(Recurrence rule, LocalDate start) {
        boolean weekStartMatters = rule.part("INTERVAL").equals("2")
                && rule.part("BYDAY").contains(",")
                && !rule.part("WKST").equals("MO");
        return rule.without("COUNT", "UNTIL", weekStartMatters ? "" : "WKST")
                .toString()
                .replaceFirst(";INTERVAL=1(?=;|$)", "")
                .replaceFirst("^(FREQ=WEEKLY(?:;INTERVAL=2)?);BYDAY=" + code(start.getDayOfWeek()) + "$", "$1")
                .replaceFirst("^(FREQ=MONTHLY);BYMONTHDAY=" + start.getDayOfMonth() + "$", "$1");
    }

    /** Returns the rule without an end. A weekly one always includes the weekday of its start. */
    public String rule(LocalDate start, List<String> weekdays) {
        String own = code(start.getDayOfWeek());
        String days = Stream.of(DayOfWeek.values())
                .map(RepeatChoice::code)
                .filter(day -> day.equals(own) || weekdays.contains(day))
                .collect(joining(","));
        String byDay = days.equals(own) ? "" : ";BYDAY=" + days;
        int week = (start.getDayOfMonth() + 6) / 7;
        return switch (this) {
            case NEVER, CUSTOM -> "";
            case DAILY -> "FREQ=DAILY";
            case WEEKLY -> "FREQ=WEEKLY" + byDay;
            case FORTNIGHTLY -> "FREQ=WEEKLY;INTERVAL=2" + byDay;
            case MONTHLY -> "FREQ=MONTHLY";
            case MONTHLY_WEEKDAY -> "FREQ=MONTHLY;BYDAY=" + (week == 5 ? -1 : week) + own;
            case MONTHLY_LAST_WEEKDAY -> "FREQ=MONTHLY;BYDAY=-1" + own;
            case YEARLY -> "FREQ=YEARLY";
        };
    }

    public Message label() {
        return switch (this) {
            case NEVER -> msg("Does not repeat");
            case DAILY -> msg("Every day");
            case WEEKLY -> msg("Every week");
            case FORTNIGHTLY -> msg("Every two weeks");
            case MONTHLY -> msg("Every month, on the same date");
            case MONTHLY_WEEKDAY -> msg("Every month, on the same weekday");
            case MONTHLY_LAST_WEEKDAY -> msg("Every month, on the last such weekday");
            case YEARLY -> msg("Every year");
            case CUSTOM -> msg("Repeats by a rule of its own");
        };
    }
}
