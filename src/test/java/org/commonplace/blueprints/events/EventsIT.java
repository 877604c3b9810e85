package org.commonplace.blueprints.events;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsIT extends SiteTest {
    private static final Map<String, Object> TRAINING = Map.of(
            "starts_at",
            "2087-03-18T18:00",
            "ends_at",
            "2087-03-18T19:30",
            "repeat",
            "FREQ=WEEKLY;COUNT=4",
            "visibility",
            "private");

    private TestMember author;

    @BeforeEach
    void join() {
        author = site.newMember();
    }

    private List<String> starts(TestResponse event, String from, String to) {
        return author
                .api()
                .get("/api/v2/events/occurrences?from=" + from + "&to=" + to)
                .expect(200)
                .json()
                .getJsonArray("occurrences")
                .getValuesAs(JsonObject.class)
                .stream()
                .filter(each -> each.getInt("event_id") == event.id())
                .map(each -> each.getString("starts_at"))
                .toList();
    }

    @Test
    void aSeriesKeepsItsLocalTimeAndOneDateCanBeMovedOrCancelled() {
        TestResponse event = author.publishEvent(TRAINING);
        String dates = event.header("Location") + "/occurrences/";
        assertThat(starts(event, "2087-03-25", "2087-04-01"))
                .containsExactly("2087-03-25T17:00:00Z", "2087-04-01T16:00:00Z");

        author.api().delete(dates + "2087-03-25").expect(204);
        TestResponse moved = author.api()
                .put(dates + "2087-04-01", Map.of("starts_at", "2087-05-02T10:00"))
                .expect(200);

        assertThat(moved.fieldOfEach("changed_dates", "ends_at"))
                .containsExactly("2087-03-25T18:30:00Z", "2087-05-02T09:30:00Z");
        assertThat(starts(event, "2087-03-19", "2087-04-30")).containsExactly("2087-04-08T16:00:00Z");
        assertThat(starts(event, "2087-05-02", "2087-05-02")).containsExactly("2087-05-02T08:00:00Z");
        assertThat(author.api().delete(dates + "2087-03-26").expect(400).string("message"))
                .contains("does not happen on that date");
        author.api().put(dates + "2087-03-25", Map.of()).expect(200);
        assertThat(starts(event, "2087-03-25", "2087-03-25")).hasSize(1);
    }

    @Test
    void whatIsReadCanBeSentBackUnchanged() {
        TestResponse camp = author.publishEvent(
                Map.of("all_day", true, "starts_at", "2087-03-29", "ends_at", "2087-03-31", "capacity", 9));

        TestResponse saved = author.api()
                .send("PUT", camp.header("Location"), "application/json", camp.body())
                .expect(200);

        assertThat(Stream.of("starts_at", "ends_at", "first_day", "last_day").map(saved::string))
                .containsExactly("2087-03-28T23:00:00Z", "2087-03-31T22:00:00Z", "2087-03-29", "2087-03-31");
        assertThat(starts(camp, "2087-03-31", "2087-03-31")).hasSize(1);
        assertThat(starts(camp, "2087-04-01", "2087-04-01")).isEmpty();
        assertThat(author.api()
                        .put(camp.header("Location"), Map.of("capacity", JsonValue.NULL))
                        .json()
                        .isNull("capacity"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            repeat,    FREQ=SECONDLY,    at most once a day
            starts_at, soon,             must look like
            starts_at, 3027-01-01T09:00, from 1900 to 2199
            ends_at,   2087-03-18T17:00, cannot end before
            ends_at,   2090-03-18T17:00, 366 days
            time_zone, Berlin,           Europe/Berlin
            title,     ' ',              cannot be empty
            """)
    void aBadFieldIsNamed(String field, String value, String cause) {
        TestResponse event = author.publishEvent(TRAINING);

        TestResponse refused =
                author.api().put(event.header("Location"), Map.of(field, value)).expect(400);

        assertThat(refused.json().getJsonObject("messages").getJsonArray(field).getString(0))
                .contains(cause);
        assertThat(author.api().get(event.header("Location")).body()).isEqualTo(event.body());
    }

    @ParameterizedTest
    @CsvSource({
        "from=2027-01-01&to=3027-01-01,2199",
        "from=2027-01-01&to=2127-01-01,'1,830 days'",
        "from=2027-01-02&to=2027-01-01,days",
        "from=2027-01-01,date"
    })
    void aRangeHasALimit(String query, String cause) {
        assertThat(site.anonymous()
                        .get("/api/v2/events/occurrences?" + query)
                        .expect(400)
                        .string("message"))
                .contains(cause);
    }

    @Test
    void theFormMakesAnEventThatTheAgendaAndTheMonthShowInTheReadersZone() {
        String title = Site.unique("Night walk ");
        Map<String, String> fields = new HashMap<>(Map.of(
                "title",
                title,
                "starts_at",
                "2088-01-30",
                "start_time",
                "22:30",
                "end_time",
                "01:00",
                "time_zone",
                "Europe/London",
                "repeats",
                "weekly",
                "until",
                "2088-01-01",
                "visibility",
                "private"));
        TestResponse refused =
                author.browser().get("/events/new").submit(fields).expect(400);
        assertThat(refused.selectText(".error")).contains("cannot end before");

        TestResponse page =
                refused.submit(Map.of("until", "2088-02-06")).expect(303).followRedirect();

        assertThat(page.selectText(".event-facts"))
                .contains("30 Jan 2088, 22:30", "31 Jan 2088, 01:00", "Every week", "6 February 2088");
        author.api().put("/api/v2/me", Map.of("time_zone", "Asia/Tokyo")).expect(200);
        assertThat(author.browser()
                        .get("/events/?from=2088-01-01")
                        .html()
                        .select(".agenda li:contains(" + title + ") .hint")
                        .eachText())
                .satisfiesExactly(
                        first -> assertThat(first).contains("31 January 2088, 07:30–10:00"),
                        second -> assertThat(second).contains("7 February 2088"));
        assertThat(author.browser()
                        .get("/events/month?month=2088-02")
                        .html()
                        .select("td:contains(" + title + ") .number")
                        .eachText())
                .containsExactly("31", "7");
        TestResponse editor =
                author.browser().get(page.html().expectFirst("a[href*=/edit/]").attr("href"));
        assertThat(editor.submit(Map.of()).followRedirect().selectText(".event-dates"))
                .contains("07:30–10:00", "7 February");
    }

    @Test
    void theAgendaGoesOnWhereItStopped() {
        String title = Site.unique("Daily ");
        author.publishEvent(Map.of(
                "title",
                title,
                "starts_at",
                "2089-01-01T09:00",
                "repeat",
                "FREQ=DAILY;COUNT=45",
                "visibility",
                "private"));

        TestResponse first = author.browser().get("/events/?from=2089-01-01");
        TestResponse second = author.browser()
                .get("/events/?from="
                        + first.html().expectFirst("button[name=from]").val());

        assertThat(Stream.of(first, second)
                        .flatMap(page ->
                                page.html().select(".agenda li:contains(" + title + ")").eachAttr("id").stream()))
                .hasSize(45)
                .doesNotHaveDuplicates();
    }

    @Test
    void anExportImportsAgainWithItsChangedDates() {
        TestResponse event = author.publishEvent(TRAINING);
        author.api()
                .delete(event.header("Location") + "/occurrences/2087-03-25")
                .expect(204);
        author.api()
                .put(event.header("Location") + "/occurrences/2087-04-01", Map.of("starts_at", "2087-04-02T10:00"))
                .expect(200);
        List<String> expected = starts(event, "2087-01-01", "2087-12-31");
        byte[] file = Zips.read(author.api().get("/api/v2/me/export").bytes()).entrySet().stream()
                .filter(each -> each.getKey().matches("events/.*\\.ics"))
                .findFirst()
                .orElseThrow()
                .getValue();
        author = site.newMember();

        TestResponse imported = TestImport.run(author, Map.of(), file).entry("events", "Sample event");

        assertThat(starts(imported, "2087-01-01", "2087-12-31")).hasSize(3).isEqualTo(expected);
        assertThat(imported.string("visibility")).isEqualTo("private");
        assertThat(TestImport.run(author, Map.of(), file).lines("skipped"))
                .singleElement()
                .asString()
                .contains("imported before");
    }
}
