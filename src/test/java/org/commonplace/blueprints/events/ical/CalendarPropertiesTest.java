package org.commonplace.blueprints.events.ical;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.core.Refusal;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class CalendarPropertiesTest {
    private static final Limits LIMITS =
            Settings.read(new SettingSource(name -> Optional.empty())).limits();
    private static final String EVENT = """
            UID:sample
            SUMMARY:Training
            CREATED:20260101T100000Z
            DTSTART;TZID=Europe/Berlin:20270316T180000
            DURATION:P1DT1H30M
            RRULE:FREQ=WEEKLY;UNTIL=20270406T215959Z;BYDAY=TU
            EXDATE:20270323T170000Z,20270101T170000Z
            END:VEVENT
            BEGIN:VEVENT
            UID:sample
            RECURRENCE-ID;TZID=Europe/Berlin:20270406T180000
            DTSTART:20270407T180000Z
            DTEND:20270407T190000Z
            """;
    private static final String ZONE_RULES = """
            BEGIN:STANDARD
            DTSTART:20001029T030000
            RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
            TZOFFSETFROM:+0200
            TZOFFSETTO:+0100
            END:STANDARD
            BEGIN:DAYLIGHT
            DTSTART:20000326T020000
            RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3
            TZOFFSETFROM:+0100
            TZOFFSETTO:+0200
            END:DAYLIGHT
            """;

    @Property(seed = "1")
    void aTextComesBackFromTheFileThatWeWrite(@ForAll Random dice) {
        String name = FuzzText.of(dice, "Family , ; : \\ \\n \" $1 END:VCALENDAR")
                .replace('\t', ' ')
                .repeat(3);

        assertThat(Component.parse(new CalendarWriter().named(name).toBytes())
                        .get(0)
                        .text("NAME"))
                .isEqualTo(name.strip());
    }

    @Property(seed = "2", tries = 500)
    void aDamagedEventIsRefusedOrHasDatesInOrder(@ForAll Random dice) {
        String lines = Mutations.ofText(dice, EVENT, ": ; , = - \" T Z P W");

        FuzzText.unlessRejected(Refusal.class, () -> read(lines)).stream()
                .flatMap(List::stream)
                .forEach(event -> assertThat(event.schedule().between(Schedule.FIRST_DAY, Schedule.LAST_DAY, 5))
                        .isNotEmpty()
                        .isSortedAccordingTo(Occurrence.SOONEST_FIRST)
                        .noneMatch(
                                each -> each.time().end().isBefore(each.time().start())));
    }

    @Property(seed = "3")
    void anyTextsGiveAStorableEvent(@ForAll Random dice) {
        String lines = Stream.of("SUMMARY", "LOCATION", "DESCRIPTION", "CATEGORIES")
                .map(name -> name + ":"
                        + FuzzText.of(dice, "word , \\ \\n \0 <br> <a\thref='https:x'> </a> &#0; &#xD800; &amp;")
                                .replace("\n", ""))
                .collect(joining("\n", "DTSTART:20270316\n", "\n"));
        ForeignEvent event = read(lines).get(0);

        assertThat(List.of(event.title(), event.content(), event.place())).allMatch(Texts::isStorable);
        assertThat(event.tags()).allMatch(TagNames::isValid);
    }

    @Property(seed = "4", tries = 50)
    void aDamagedTimeZoneIsFoundOrRefused(@ForAll Random dice) {
        String rules = Mutations.ofText(dice, ZONE_RULES, ": ; , = - +");

        FuzzText.unlessRejected(
                Refusal.class,
                () -> zones(parse("BEGIN:VTIMEZONE\nTZID:Own\n" + rules + "END:VTIMEZONE\n"))
                        .require("Own"));
    }

    @Example
    void aReferenceToHalfOfASurrogatePairIsReplaced() {
        assertThat(HtmlText.of("<b>&#xD83D;</b> &#xD83D;&#xDE00;", "")).isEqualTo("\uFFFD 😀");
    }

    private static List<ForeignEvent> read(String lines) {
        List<Component> components = parse("BEGIN:VEVENT\n" + lines + "END:VEVENT\n");
        return ForeignEvent.seriesIn(components).stream()
                .map(series -> ForeignEvent.of(series, zones(components), LIMITS))
                .toList();
    }

    private static List<Component> parse(String body) {
        return Component.parse(("BEGIN:VCALENDAR\n" + body + "END:VCALENDAR\n").getBytes(UTF_8));
    }

    private static ZoneResolver zones(List<Component> components) {
        return new ZoneResolver(components, ZoneId.of("Europe/Paris"), Instant.parse("2027-01-01T00:00:00Z"));
    }
}
