package org.commonplace.blueprints.events.schedule;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static Schedule schedule(String start, String rule) {
        return Schedule.of(
                TimeParser.span(
                        Optional.empty(), Optional.of(start), Optional.empty(), TimeParser.isDate(start), BERLIN),
                Optional.of(rule).filter(text -> !text.isEmpty()).map(Recurrence::parse));
    }

    private static List<Occurrence> between(Schedule schedule, String from, String to) {
        return schedule.between(LocalDate.parse(from), LocalDate.parse(to), 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-03-02T18:00 | FREQ=WEEKLY;COUNT=3                          | 2027-03-02 2027-03-09 2027-03-16
            2027-03-02T18:00 | rrule:freq=weekly;count=1;                   | 2027-03-02
            2027-03-01T18:00 | FREQ=WEEKLY;BYDAY=TU;COUNT=3                 | 2027-03-01 2027-03-02 2027-03-09
            2027-03-02T18:00 | FREQ=DAILY;UNTIL=20270304T170000Z            | 2027-03-02 2027-03-03 2027-03-04
            2027-03-02T18:00 | FREQ=DAILY;UNTIL=20270304T165959Z            | 2027-03-02 2027-03-03
            2027-03-02T18:00 | FREQ=DAILY;UNTIL=20270303                    | 2027-03-02 2027-03-03
            2027-01-31       | FREQ=MONTHLY;COUNT=3                         | 2027-01-31 2027-03-31 2027-05-31
            2028-02-29       | FREQ=YEARLY;COUNT=2                          | 2028-02-29 2032-02-29
            2027-01-29T19:00 | FREQ=MONTHLY;BYDAY=-1FR;COUNT=3              | 2027-01-29 2027-02-26 2027-03-26
            2027-01-29T19:00 | FREQ=MONTHLY;BYDAY=MO,FR;BYSETPOS=-1;COUNT=3 | 2027-01-29 2027-02-26 2027-03-29
            2027-03-02T18:00 | FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;COUNT=3   | 2027-03-02 2027-03-07 2027-03-16
            2027-03-02T18:00 | FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU;COUNT=3 | 2027-03-02 2027-03-14 2027-03-16
            2027-04-26T18:00 | FREQ=WEEKLY;BYMONTH=4,7;BYDAY=MO,SA;COUNT=3  | 2027-04-26 2027-07-03 2027-07-05
            2027-01-15       | FREQ=YEARLY;BYMONTHDAY=15;COUNT=3            | 2027-01-15 2027-02-15 2027-03-15
            """)
    void aRuleGivesTheDatesOfTheStandard(String start, String rule, String dates) {
        assertThat(between(schedule(start, rule), "2027-01-01", "2040-01-01"))
                .map(each -> each.date().toString())
                .containsExactly(dates.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=SECONDLY                           | at most once a day
            FREQ=DAILY;BYHOUR=1,2                   | at most once a day
            FREQ=DAILY;COUNT=1001                   | from 1 to 1,000
            FREQ=DAILY;INTERVAL=0                   | from 1 to 1,000
            FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30     | matches no date
            FREQ=DAILY;UNTIL=20200101               | cannot end before
            FREQ=DAILY;UNTIL=20271301               | valid RRULE
            FREQ=DAILY;COUNT=2;UNTIL=20300101       | valid RRULE
            FREQ=WEEKLY;BYDAY=2MO                   | valid RRULE
            FREQ=WEEKLY;BYDAY=X                     | valid RRULE
            FREQ=WEEKLY;BYMONTH=13                  | valid RRULE
            FREQ=MONTHLY;BYMONTHDAY=0               | valid RRULE
            FREQ=YEARLY;BYMONTHDAY=1,01,+1          | cannot repeat a value
            FREQ=YEARLY;BYWEEKNO=1,2;BYYEARDAY=1,2  | or combine weeks
            FREQ=YEARLY;BYMONTH=3,                  | valid RRULE
            FREQ=DAILY;FREQ=WEEKLY                  | valid RRULE
            COUNT=2                                 | valid RRULE
            weekly                                  | valid RRULE
            """)
    void aRuleThatCannotBeKeptIsRefusedWithItsReason(String rule, String reason) {
        assertThatThrownBy(() -> schedule("2027-03-02T18:00", rule))
                .isInstanceOf(Refusal.Invalid.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anyRuleIsEitherRefusedOrExpanded() {
        List<String> names = List.of(
                "INTERVAL", "BYMONTH", "BYWEEKNO", "BYYEARDAY", "BYMONTHDAY", "BYDAY", "BYSETPOS", "WKST", "COUNT");
        List<String> values = List.of(
                "1",
                "-1",
                "0",
                "53",
                "366",
                "-366",
                "31",
                "5L",
                "MO",
                "53MO",
                "-6SU",
                "0TU",
                "2,3",
                ",",
                "+",
                "99999999999");
        Random random = new Random(1);
        int expanded = 0;
        for (int i = 0; i < 1_500; i++) {
            String rule =
                    "FREQ=" + List.of("DAILY", "WEEKLY", "MONTHLY", "YEARLY").get(i % 4)
                            + Stream.generate(() -> ";" + names.get(random.nextInt(names.size())) + "="
                                            + values.get(random.nextInt(values.size())))
                                    .limit(1 + i % 3)
                                    .collect(joining());
            try {
                assertThat(between(schedule("2027-03-31", rule), "2027-01-01", "2040-01-01"))
                        .as(rule)
                        .isSortedAccordingTo(Occurrence.SOONEST_FIRST);
                expanded++;
            } catch (Refusal.Invalid refusal) {
                assertThat(refusal.problems().has("repeat")).as(rule).isTrue();
            }
        }
        assertThat(expanded).isGreaterThan(50);
    }

    @Test
    void aRepeatKeepsItsLocalTimeWhenTheClocksChange() {
        assertThat(between(schedule("2027-03-27T02:30", "FREQ=DAILY"), "2027-03-27", "2027-03-29"))
                .map(each -> each.time().start().toOffsetDateTime().toString())
                .containsExactly("2027-03-27T02:30+01:00", "2027-03-28T03:30+02:00", "2027-03-29T02:30+02:00");
    }

    @Test
    void anEndlessRuleIsExpandedFarFromItsStart() {
        Schedule birthday = schedule("1931-07-04", "FREQ=YEARLY;UNTIL=45010101");

        assertThat(birthday.isEndless()).isTrue();
        assertThat(birthday.current(Instant.parse("2150-08-01T00:00:00Z")).date())
                .hasToString("2151-07-04");
        assertThat(schedule("2001-01-01", "FREQ=YEARLY;INTERVAL=5;UNTIL=20150101")
                        .current(Instant.parse("2027-01-01T00:00:00Z"))
                        .date())
                .hasToString("2011-01-01");
    }

    @Test
    void aMovedDateIsListedWhereItNowIsAndSurvivesANewTimeOfDay() {
        LocalDate second = LocalDate.parse("2027-03-09");
        TimeSpan april = schedule("2027-04-01T09:00", "").first();
        Schedule changed = schedule("2027-03-02T18:00", "FREQ=WEEKLY;COUNT=3")
                .move(second, april)
                .cancel(second.plusWeeks(1));

        Schedule later = schedule("2027-03-02T19:00", "FREQ=WEEKLY;COUNT=3").keepingExceptionsOf(changed);

        assertThat(between(later, "2027-03-01", "2027-03-31"))
                .map(Occurrence::state)
                .containsExactly(Occurrence.State.PLANNED, Occurrence.State.CANCELLED);
        assertThat(between(later, "2027-04-01", "2027-04-01"))
                .containsExactly(new Occurrence(second, april, Occurrence.State.MOVED));
        assertThat(schedule("2027-03-02", "FREQ=WEEKLY")
                        .keepingExceptionsOf(changed)
                        .on(second)
                        .orElseThrow()
                        .time()
                        .firstDay())
                .isEqualTo(april.firstDay());
        assertThat(later.extent().end()).isEqualTo(april.end());
        assertThat(later.move(second, later.planned(second).time()).exceptions())
                .containsOnlyKeys(second.plusWeeks(1));
        assertThat(schedule("2027-03-03T18:00", "FREQ=WEEKLY")
                        .keepingExceptionsOf(changed)
                        .exceptions())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2027-03-05,           '',                   2027-03-05, 2027-03-05
            2027-03-05,           2027-03-07,           2027-03-05, 2027-03-07
            2027-03-05T00:00:00Z, 2027-03-08T00:00:00Z, 2027-03-05, 2027-03-07
            2027-03-05T05:00:00Z, 2027-03-08T05:00:00Z, 2027-03-05, 2027-03-07
            2027-03-05T00:00:00Z, 2027-03-05T00:00:00Z, 2027-03-05, 2027-03-05
            2027-03-05T09:00,     2027-03-07T23:59,     2027-03-05, 2027-03-07
            """)
    void wholeDaysAreReadHoweverTheyAreWritten(String start, String end, LocalDate first, LocalDate last) {
        ZoneId zone = ZoneId.of("America/New_York");

        assertThat(TimeParser.span(Optional.empty(), Optional.of(start), Optional.of(end), true, zone))
                .isEqualTo(TimeSpan.ofDays(first, last, zone));
    }
}
