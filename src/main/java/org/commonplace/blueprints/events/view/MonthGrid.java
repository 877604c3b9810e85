package org.commonplace.blueprints.events.view;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import org.commonplace.blueprints.events.model.CalendarService;

/** The whole weeks of a month, from Monday to Sunday, with the dates of events on each day. */
public record MonthGrid(YearMonth month, List<CalendarService.Item> items) {
    public static LocalDate firstDay(YearMonth month) {
        return month.atDay(1).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
    }

    public static LocalDate lastDay(YearMonth month) {
        return month.atEndOfMonth().with(TemporalAdjusters.nextOrSame(DayOfWeek.SUNDAY));
    }

    public List<List<LocalDate>> weeks() {
        return firstDay(month)
                .datesUntil(lastDay(month), Period.ofWeeks(1))
                .map(monday -> monday.datesUntil(monday.plusWeeks(1)).toList())
                .toList();
    }

    public List<CalendarService.Item> on(LocalDate day) {
        return items.stream().filter(item -> item.local().overlaps(day, day)).toList();
    }

    public List<CalendarService.Item> inMonth() {
        return items.stream()
                .filter(item -> item.local().overlaps(month.atDay(1), month.atEndOfMonth()))
                .toList();
    }
}
