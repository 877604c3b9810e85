package org.commonplace.blueprints.events.ical;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are written for these tests, in the manner of each product's export. */
class ForeignEventTest {
    private static final String OUTLOOK_ZONE = """
            BEGIN:VTIMEZONE
            TZID:%s
            BEGIN:STANDARD
            DTSTART:16011028T030000
            RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
            TZOFFSETFROM:+0200
            TZOFFSETTO:+0100
            END:STANDARD
            BEGIN:DAYLIGHT
            DTSTART:16010325T020000
            RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3
            TZOFFSETFROM:+0100
            TZOFFSETTO:+0200
            END:DAYLIGHT
            END:VTIMEZONE
            """;

    private static String calendar(String body) {
        return ("BEGIN:VCALENDAR\nVERSION:2.0\n" + body + "END:VCALENDAR\n").replace("\n", "\r\n");
    }

    private static String event(String lines) {
        return "BEGIN:VEVENT\nUID:sample\n" + lines.replace(" | ", "\n") + "\nEND:VEVENT\n";
    }

    private static List<ForeignEvent> read(byte[] file) {
        List<Component> components = Component.parse(file);
        ZoneResolver zones =
                new ZoneResolver(components, ZoneId.of("Europe/Paris"), Instant.parse("2027-01-01T00:00:00Z"));
        Limits limits =
                Settings.read(new SettingSource(name -> Optional.empty())).limits();
        return ForeignEvent.seriesIn(components).stream()
                .map(series -> ForeignEvent.of(series, zones, limits))
                .toList();
    }

    private static ForeignEvent readOne(String body) {
        List<ForeignEvent> events = read(calendar(body).getBytes(UTF_8));
        assertThat(events).hasSize(1);
        return events.get(0);
    }

    private static List<String> dates(ForeignEvent event) {
        return event.schedule().between(Schedule.FIRST_DAY, Schedule.LAST_DAY, 9).stream()
                .filter(each -> !each.isCancelled())
                .map(each -> each.time().start().toInstant() + "/"
                        + Duration.between(each.time().start(), each.time().end()))
                .toList();
    }

    @Test
    void aGoogleSeriesKeepsItsMovedAndExcludedDates() {
        ForeignEvent event = readOne(event(
                        "SUMMARY:Late training | RECURRENCE-ID;TZID=Europe/Berlin:20270406T180000 | DTSTART:20270407T180000Z | DTEND:20270407T190000Z")
                + event("""
                        SUMMARY:Training
                        DTSTART;TZID=Europe/Berlin:20270316T180000
                        DTEND;TZID=Europe/Berlin:20270316T193000
                        RRULE:FREQ=WEEKLY;WKST=SU;UNTIL=20270406T215959Z;BYDAY=TU
                        EXDATE:20270323T170000Z,20270101T170000Z
                        LOCATION:Hall 2\\, back door
                        DESCRIPTION:Bring *shoes*<br><a href="https://example.org/map">The map</a>
                        BEGIN:VALARM
                        DESCRIPTION:An alarm
                        END:VALARM"""));

        assertThat(dates(event))
                .containsExactly(
                        "2027-03-16T17:00:00Z/PT1H30M", "2027-03-30T16:00:00Z/PT1H30M", "2027-04-07T18:00:00Z/PT1H");
        assertThat(event.place()).isEqualTo("Hall 2, back door");
        assertThat(event.content()).isEqualTo("Bring \\*shoes\\*\nThe map (https://example.org/map)");
        assertThat(event.notes()).singleElement().asString().contains("different title", "April 6, 2027");
        assertThat(event.limit()).isEqualTo(Visibility.PUBLIC);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W. Europe Standard Time           | Europe/Berlin
            (UTC+01:00) Vienna, and so on     | Europe/Vienna
            Customized Time Zone              | Europe/Paris
            /example.org/20070129_1/Europe/Rome | Europe/Rome
            """)
    void aZoneIsFoundByItsNameOrItsRules(String name, String zone) {
        ForeignEvent event = readOne(OUTLOOK_ZONE.formatted(name.replace(",", "\\,"))
                + event("SUMMARY;LANGUAGE=en-gb:Meeting | CLASS:CONFIDENTIAL | DTSTART;TZID=\"" + name
                        + "\":20270701T090000 | DURATION:PT45M"));

        assertThat(event.schedule().zone()).hasToString(zone);
        assertThat(dates(event)).containsExactly("2027-07-01T07:00:00Z/PT45M");
        assertThat(event.limit()).isEqualTo(Visibility.PRIVATE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DTSTART;VALUE=DATE:20270327 | DTEND;VALUE=DATE:20270329",
                "DTSTART;VALUE=DATE:20270327 | DURATION:P2D",
                "DTSTART;TZID=Romance Standard Time:20270327T000000 | DTEND;TZID=Romance Standard Time:20270329T000000 | X-MICROSOFT-CDO-ALLDAYEVENT:TRUE"
            })
    void anAllDayEventEndsBeforeItsEndDate(String times) {
        String apple = "X-APPLE-STRUCTURED-LOCATION;VALUE=URI;X-TITLE=Street 1\\; \"Hall:geo:1,2";

        assertThat(readOne(event("SUMMARY:Camp | " + apple + " | " + times))
                        .schedule()
                        .first())
                .isEqualTo(TimeSpan.ofDays(
                        LocalDate.of(2027, 3, 27), LocalDate.of(2027, 3, 28), ZoneId.of("Europe/Paris")));
    }

    @Test
    void aFileIsReadTheSameHoweverItWasSaved() {
        String text = calendar(event("SUMMARY:Café am Fluß | DTSTART:20270701T090000"));
        byte[] foldedInACharacter = new String(text.getBytes(UTF_8), ISO_8859_1)
                .replaceFirst("\u00c3", "\u00c3\r\n ")
                .getBytes(ISO_8859_1);

        assertThat(Stream.of(
                        foldedInACharacter,
                        ("\uFEFF" + text.replace("\r", "").replace("am ", "am\n\t ")).getBytes(UTF_8),
                        text.getBytes(ISO_8859_1),
                        text.getBytes(UTF_16)))
                .allSatisfy(
                        file -> assertThat(read(file)).map(ForeignEvent::title).containsExactly("Café am Fluß"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            SUMMARY:No start                                   → no start
            DTSTART:20271301T090000                            → cannot be read
            DTSTART;TZID=Nowhere:20270101T090000               → “Nowhere” is not known
            DTSTART:20270102T090000Z | DTEND:20270101T090000Z  → cannot end before
            DTSTART:20270102T090000Z | DURATION:P999999999D    → longer than 366 days
            DTSTART:20270102T090000Z | RRULE:FREQ=SECONDLY     → at most once a day
            DTSTART:20270102T090000Z | BEGIN:VALARM            → not complete
            """)
    void whatCannotBeTakenIsRefusedWithItsReason(String lines, String reason) {
        assertThatThrownBy(() -> readOne(event(lines)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20270315",
                "20270314T110000Z",
                "20270314T230000Z",
                "20270315T050000Z",
                "20270315T105959Z",
                "20270315T235959Z",
                "20270316T045959Z"
            })
    void anAllDaySeriesKeepsItsLastDayWhereverItWasWritten(String until) {
        assertThat(readOne(event("SUMMARY:Duty | DTSTART;VALUE=DATE:20270301 | RRULE:FREQ=DAILY;UNTIL=" + until))
                        .schedule()
                        .lastDate())
                .hasToString("2027-03-15");
    }
}
