package org.commonplace.blueprints.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarFeedIT extends PrivateSiteTest {
    /** Debian's packages install for this interpreter. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final String EXPAND = """
            import icalendar, recurring_ical_events, datetime
            calendar = icalendar.Calendar.from_ical(open('feed.ics', 'rb').read())
            assert not [error for part in calendar.walk() for error in part.errors]
            def text(time):
                return time.astimezone(datetime.timezone.utc).strftime('%FT%TZ') if hasattr(time, 'hour') else str(time)
            with open('dates.txt', 'w', encoding='utf-8') as out:
                for event in recurring_ical_events.of(calendar).between((2031, 1, 1), (2032, 1, 1)):
                    print(event['SUMMARY'], text(event['DTSTART'].dt), text(event['DTEND'].dt), event.get('LOCATION', ''), file=out)
                for zone in calendar.walk('VTIMEZONE'):
                    print(zone['TZID'], *(zone.to_tz().localize(datetime.datetime(2031, month, 1)).strftime('%z') for month in (1, 7)), file=out)
            """;

    private static String feedOf(TestMember member) {
        return member.api().get("/api/v2/me/calendar").expect(200).string("url");
    }

    @Test
    void aFeedHoldsWhatItsMemberMaySeeUntilItIsReplaced() {
        TestMember author = site.newMember();
        TestMember reader = site.newMember();
        TestResponse group = author.makeGroup("Sample", reader);
        String shared = author.publishEvent(Map.of()).string("url");
        String forGroup =
                author.publishEvent(Map.of("group_ids", List.of(group.id()))).string("url");
        String hidden = author.publishEvent(Map.of("visibility", "private")).string("url");
        String feed = feedOf(reader);

        TestResponse answer = site.anonymous().get(feed).expect(200);

        assertThat(answer.header("Content-Type")).startsWith("text/calendar");
        assertThat(answer.body().lines())
                .contains("URL:" + shared, "URL:" + forGroup)
                .doesNotContain("URL:" + hidden);
        author.api()
                .delete(group.header("Location") + "/members/" + reader.username())
                .expect(204);
        assertThat(site.anonymous().get(feedOf(reader)).body().lines())
                .contains("URL:" + shared)
                .doesNotContain("URL:" + forGroup);

        reader.api().delete("/api/v2/me/calendar").expect(204);
        site.anonymous().get(feed).expect(404);
        String next = reader.browser()
                .get("/events/subscription")
                .html()
                .expectFirst("#secret")
                .val();
        site.anonymous().get(next).expect(200);
        admin.api()
                .put("/api/v2/admin/users/" + reader.username(), Map.of("disabled", true))
                .expect(200);
        site.anonymous().get(next).expect(404);
    }

    @Test
    void aChangeIsEmailedToWhoeverChoseThat() {
        TestMember member = mail.confirmedMember(site);
        member.api()
                .put(
                        "/api/v2/me/notification-choices",
                        Map.of("choices", List.of(Map.of("topic", "change", "mail", true))))
                .expect(200);
        TestResponse event = admin.publishEvent(Map.of());
        member.api()
                .put(event.header("Location") + "/reply", Map.of("answer", "yes"))
                .expect(200);

        admin.api().delete(event.header("Location") + "/occurrences/2087-03-18").expect(204);

        assertThat(mail.await(member.email(), "is cancelled").link()).isEqualTo(event.string("url"));
        assertThat(member.api().get(event.string("ics_url")).body().lines()).contains("STATUS:CANCELLED", "SEQUENCE:1");
    }

    @Test
    void anIndependentParserFindsTheSameDates(@TempDir Path directory) throws IOException {
        assumeTrue(
                Files.exists(Path.of("/usr/lib/python3/dist-packages/recurring_ical_events.py")),
                "python3-recurring-ical-events is not installed");
        TestMember member = site.newMember();
        String place = "Hall 2; side door, " + "語🎉".repeat(30);
        String series = member.publishEvent(Map.of(
                        "title",
                        "Training",
                        "starts_at",
                        "2031-03-18T18:00",
                        "repeat",
                        "FREQ=WEEKLY;UNTIL=20310415",
                        "place",
                        place,
                        "visibility",
                        "private"))
                .header("Location");
        member.api().delete(series + "/occurrences/2031-03-25").expect(204);
        member.api()
                .put(series + "/occurrences/2031-04-08", Map.of("starts_at", "2031-04-10T07:00"))
                .expect(200);
        member.publishEvent(Map.of(
                "title",
                "Camp",
                "starts_at",
                "2031-03-29",
                "ends_at",
                "2031-03-30",
                "repeat",
                "FREQ=MONTHLY;BYDAY=-1SA;COUNT=2",
                "visibility",
                "private"));
        TestResponse feed = site.anonymous().get(feedOf(member)).expect(200);
        Files.write(directory.resolve("feed.ics"), feed.bytes());

        BuildSupport.run("The parser", directory, List.of(PYTHON, "-c", EXPAND));

        assertThat(Files.readAllLines(directory.resolve("dates.txt")))
                .containsExactlyInAnyOrder(
                        "Training 2031-03-18T17:00:00Z 2031-03-18T18:00:00Z " + place,
                        "Training 2031-04-01T16:00:00Z 2031-04-01T17:00:00Z " + place,
                        "Training 2031-04-10T05:00:00Z 2031-04-10T06:00:00Z " + place,
                        "Training 2031-04-15T16:00:00Z 2031-04-15T17:00:00Z " + place,
                        "Camp 2031-03-29 2031-03-31 ",
                        "Camp 2031-04-26 2031-04-28 ",
                        "Europe/Berlin +0100 +0200");
        assertThat(feed.body().split("\r\n"))
                .allMatch(line -> line.getBytes(UTF_8).length <= 75 && !line.contains("\n"));
    }
}
