package org.commonplace.blueprints.events.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=WEEKLY;WKST=SU;BYDAY=TU;COUNT=4          | WEEKLY
            FREQ=WEEKLY;INTERVAL=1;BYDAY=TU,TH            | WEEKLY
            FREQ=WEEKLY;BYDAY=TH                          | CUSTOM
            FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU            | FORTNIGHTLY
            FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU    | CUSTOM
            FREQ=WEEKLY;INTERVAL=10                       | CUSTOM
            FREQ=MONTHLY;BYMONTHDAY=23                    | MONTHLY
            FREQ=MONTHLY;BYDAY=4TU                        | MONTHLY_WEEKDAY
            FREQ=MONTHLY;BYDAY=-1TU                       | MONTHLY_LAST_WEEKDAY
            FREQ=YEARLY;BYMONTH=2,3                       | CUSTOM
            """)
    void aRuleIsOfferedByNameOnlyIfSavingItKeepsItsDates(String rule, RepeatChoice choice) {
        LocalDate start = LocalDate.of(2027, 2, 23);

        assertThat(RepeatChoice.of(Schedule.of(
                        TimeSpan.ofDays(start, start, ZoneOffset.UTC), Optional.of(Recurrence.parse(rule)))))
                .isEqualTo(choice);
    }
}
