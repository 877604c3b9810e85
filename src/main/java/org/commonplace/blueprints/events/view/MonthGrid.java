package org.commonplace.blueprints.events.view;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import org.commonplace.blueprints.events.model.CalendarService;
import org.commonplace.core.i18n.Formats;

/** The whole weeks of a month, with the dates of events on each day. */
public record MonthGrid(YearMonth month, Formats formats, List<CalendarService.Item> items) {
    public static LocalDate firstDay(YearMonth month, Formats formats) {
        return formats.startOfWeek(month.atDay(1));
    }

    public static LocalDate lastDay(YearMonth month, Formats formats) {
        return formats.startOfWeek(month.atEndOfMonth()).plusDays(6);
    }

    public List<List<LocalDate>> weeks() {
        return firstDay(month, formats)
                .datesUntil(lastDay(month, formats), Period.ofWeeks(1))
                .map(first -> first.datesUntil(first.plusWeeks(1)).toList())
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
