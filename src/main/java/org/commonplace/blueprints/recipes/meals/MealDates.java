package org.commonplace.blueprints.recipes.meals;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;

/** Reads and names the dates of a meal plan, whose weeks start on Monday. */
public final class MealDates {
    /** These are a Monday and a Sunday, so every week of a valid date is valid too. */
    static final LocalDate FIRST = LocalDate.of(1900, 1, 1);

    static final LocalDate LAST = LocalDate.of(2999, 12, 29);

    private MealDates() {}

    public static LocalDate parse(String text, String field) {
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.isBefore(FIRST) || date.isAfter(LAST)) {
                throw invalid(field);
            }
            return date;
        } catch (DateTimeException e) {
            throw invalid(field);
        }
    }

    private static Refusal invalid(String field) {
        return new Refusal.Invalid(
                field,
                msg("Give a date from {first} to {last}, written in that way", FIRST.toString(), LAST.toString()));
    }

    public static LocalDate today(User member, Clock clock) {
        return LocalDate.ofInstant(clock.instant(), member.timeZone().orElse(ZoneOffset.UTC));
    }

    public static LocalDate mondayOf(LocalDate date) {
        return date.with(DayOfWeek.MONDAY);
    }

    public static String weekday(LocalDate date, Locale language) {
        return DateTimeFormatter.ofPattern("cccc", language).format(date);
    }

    public static String dayAndMonth(LocalDate date, Locale language) {
        return DateTimeFormatter.ofPattern("d MMM", language).format(date);
    }

    public static String inFull(LocalDate date, Locale language) {
        return DateTimeFormatter.ofPattern("d MMMM uuuu", language).format(date);
    }
}
