package org.commonplace.blueprints.recipes.meals;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;

/** Reads the dates of a meal plan. */
public final class MealDates {
    /** These are a Monday and a Sunday, so that the API's weeks are whole. */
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
}
