package org.commonplace.blueprints.events.schedule;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Refusal;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class TimePropertiesTest {
    private static final List<ZoneId> ZONES = Stream.of(
                    "UTC", "Europe/Berlin", "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia")
            .map(ZoneId::of)
            .toList();

    @Property(seed = "1")
    void aTimeWithAnOffsetIsTheSameInstantInEveryZone(@ForAll Random dice) {
        Instant instant = Instant.ofEpochSecond(dice.nextLong(-2_000_000_000L, 7_000_000_000L));
        String text =
                instant.atZone(Mutations.oneOf(dice, ZONES)).toOffsetDateTime().toString();
        ZoneId zone = Mutations.oneOf(dice, ZONES);

        assertThat(List.of(text, text.replace('T', ' '), " " + text + "\n"))
                .allSatisfy(each ->
                        assertThat(TimeParser.time(each, zone, "starts_at")).isEqualTo(instant.atZone(zone)));
    }

    @Property(seed = "2", tries = 2000)
    void anyStartAndEndGiveASpanWithinBoundsOrARefusal(@ForAll Random dice) {
        List<String> times = List.of(
                "1900-01-01", "2011-12-30", "2011-12-31T00:00Z", "2199-12-31T23:30-12:00", "+999999999-12-31T23:59");
        List<Optional<String>> texts = Stream.generate(() -> Mutations.oneOf(dice, times))
                .map(text -> Optional.of(dice.nextBoolean() ? text : Mutations.ofText(dice, text, "- + : T Z [UTC]")))
                .limit(2)
                .toList();
        Optional<String> end = texts.get(1).filter(text -> dice.nextBoolean());

        FuzzText.unlessRejected(
                        Refusal.Invalid.class,
                        () -> TimeParser.span(
                                Optional.empty(), texts.get(0), end, dice.nextBoolean(), Mutations.oneOf(dice, ZONES)))
                .ifPresent(span -> {
                    assertThat(span.firstDay()).isBetween(Schedule.FIRST_DAY, Schedule.LAST_DAY);
                    assertThat(Duration.between(span.start(), span.end()))
                            .isBetween(Duration.ZERO, Duration.ofDays(367));
                });
    }

    @Property(seed = "3", tries = 200)
    void aWeeklyRuleGivesTheDatesThatCountingDaysGives(@ForAll Random dice) {
        LocalDate first = LocalDate.of(2027, 1, 1).plusDays(dice.nextInt(1500));
        LocalDate monday = first.with(DayOfWeek.MONDAY);
        int interval = 1 + dice.nextInt(4);
        List<DayOfWeek> days =
                dice.ints(3, 1, 8).distinct().mapToObj(DayOfWeek::of).toList();
        Recurrence rule = Recurrence.parse("FREQ=WEEKLY;INTERVAL=" + interval + ";BYDAY="
                + days.stream().map(day -> day.name().substring(0, 2)).collect(joining(",")));
        LocalDate from = first.plusDays(dice.nextInt(400));

        assertThat(rule.dates(first, from, from.plusDays(59)))
                .containsExactlyElementsOf(from.datesUntil(from.plusDays(60))
                        .filter(date -> days.contains(date.getDayOfWeek())
                                && ChronoUnit.WEEKS.between(monday, date) % interval == 0)
                        .toList());
    }

    @Property(seed = "4", tries = 1000)
    void aDamagedRuleIsRefusedOrComesBackFromItsText(@ForAll Random dice) {
        String text = Mutations.ofText(dice, "RRULE:FREQ=MONTHLY;INTERVAL=2;BYDAY=1MO,-1FR;BYSETPOS=1", "; , = - + su");

        FuzzText.unlessRejected(Refusal.Invalid.class, () -> Recurrence.parse(text))
                .ifPresent(rule -> assertThat(rule)
                        .isEqualTo(Recurrence.parse(rule.toString()))
                        .isEqualTo(Recurrence.stored(rule.toString())));
    }
}
