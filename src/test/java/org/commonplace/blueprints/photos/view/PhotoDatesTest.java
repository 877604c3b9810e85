package org.commonplace.blueprints.photos.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonplace.core.Refusal;
import org.commonplace.testing.FuzzText;
import org.commonplace.web.request.QueryParameters;

class PhotoDatesTest {
    @Property(seed = "1")
    void everyDateWithAFourDigitYearIsRead(@ForAll @IntRange(max = 3_652_058) int days) {
        LocalDate date = LocalDate.of(1, 1, 1).plusDays(days);
        String text = date.toString();

        assertThat(PhotoDates.date(query(text), "at")).contains(date);
        assertThat(PhotoDates.month(query(text.substring(0, 7)), "at")).contains(YearMonth.from(date));
        assertThat(PhotoDates.day(query(text.substring(5)), "at")).contains(MonthDay.from(date));
    }

    @Property(seed = "2", tries = 1000)
    void aChangedDateIsRefusedOrHasAYearThatCanBeStored(@ForAll Random dice) {
        int at = dice.nextInt(10);
        String text = new StringBuilder("2024-02-29")
                .replace(
                        at,
                        at + dice.nextInt(3),
                        String.valueOf("09-+T é".charAt(dice.nextInt(7))).repeat(dice.nextInt(3)))
                .toString();

        FuzzText.unlessRejected(
                        Refusal.Invalid.class,
                        () -> PhotoDates.date(query(text), "at").orElseThrow())
                .ifPresent(date -> {
                    assertThat(date).hasToString(text);
                    assertThat(date.getYear()).isBetween(0, 9999);
                });
    }

    private static QueryParameters query(String value) {
        return new QueryParameters() {
            @Override
            public Map<String, String> all() {
                return Map.of("at", value);
            }
        };
    }
}
