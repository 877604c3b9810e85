package org.commonplace.blueprints.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesIT extends SiteTest {
    private TestMember author;

    @BeforeEach
    void join() {
        author = site.newMember();
    }

    private static String reply(TestMember member, TestResponse event, String answer, String... occurrence) {
        Map<String, String> fields = occurrence.length == 0
                ? Map.of("answer", answer)
                : Map.of("answer", answer, "occurrence", occurrence[0]);
        return member.api()
                .put(event.header("Location") + "/reply", fields)
                .expect(200)
                .string("answer");
    }

    private List<String> answers(TestResponse event, String occurrence) {
        return author.api()
                .get(event.header("Location") + "/replies?occurrence=" + occurrence)
                .expect(200)
                .fieldOfEach("replies", "answer");
    }

    private static List<String> told(TestMember member) {
        return member.api().get("/api/v2/notifications").fieldOfEach("notifications", "text");
    }

    @Test
    void answersThatArriveTogetherFillExactlyThePlaces() {
        TestResponse event = author.publishEvent(Map.of("capacity", 2));
        List<TestMember> members = Stream.generate(site::newMember).limit(6).toList();
        members.forEach(TestMember::token);

        List<String> answers = Concurrently.run(12, i -> reply(members.get(i % 6), event, "yes"));

        assertThat(answers.subList(0, 6))
                .isEqualTo(answers.subList(6, 12))
                .containsExactlyInAnyOrder("yes", "yes", "waiting", "waiting", "waiting", "waiting");
        assertThat(answers(event, "")).containsExactly("yes", "yes", "waiting", "waiting", "waiting", "waiting");
    }

    @Test
    void aFreePlaceGoesToWhoeverHasWaitedLongest() {
        TestResponse event = author.publishEvent(Map.of("capacity", 1));
        List<TestMember> members = Stream.generate(site::newMember).limit(4).toList();
        members.forEach(member -> reply(member, event, "yes"));

        reply(members.get(0), event, "no");
        assertThat(reply(members.get(0), event, "yes")).isEqualTo("waiting");
        assertThat(told(members.get(1))).containsExactly("You now have a place at “Sample event” on Tuesday, March 18");
        assertThat(told(members.get(2))).isEmpty();

        site.admin()
                .api()
                .delete("/api/v2/admin/users/" + members.get(1).username())
                .expect(204);
        assertThat(told(members.get(2))).hasSize(1);

        author.api().put(event.header("Location"), Map.of("capacity", 2)).expect(200);
        assertThat(told(members.get(3))).hasSize(1);
        author.api().put(event.header("Location"), Map.of("capacity", 1)).expect(200);
        assertThat(told(members.get(3)).get(0)).contains("now on the waiting list");
    }

    @Test
    void eachDateHasItsOwnPlacesAndAnAnswerForAllDatesTakesNoneBack() {
        TestResponse event = author.publishEvent(Map.of("capacity", 1, "repeat", "FREQ=WEEKLY;COUNT=3"));
        TestMember regular = site.newMember();
        TestMember guest = site.newMember();
        assertThat(reply(regular, event, "yes")).isEqualTo("yes");
        assertThat(reply(guest, event, "yes", "2087-03-25T17:00:00Z")).isEqualTo("waiting");

        reply(regular, event, "no", "2087-03-25");
        assertThat(told(guest)).singleElement().asString().contains("a place", "March 25");
        assertThat(reply(regular, event, "yes")).isEqualTo("yes");

        assertThat(reply(guest, event, "yes", "2087-03-25")).isEqualTo("yes");
        assertThat(answers(event, "2087-03-25")).containsExactly("yes", "waiting");
        assertThat(answers(event, "2087-04-01")).containsExactly("yes");
    }

    @Test
    void whoeverLeavesTheGroupHoldsNoPlaceAndIsToldNothing() {
        TestMember leaver = site.newMember();
        TestMember other = site.newMember();
        TestResponse group = author.makeGroup("Sample", leaver, other);
        TestResponse event = author.publishEvent(Map.of("capacity", 1, "group_ids", List.of(group.id())));
        Stream.of(leaver, other).forEach(member -> reply(member, event, "yes"));

        leaver.api()
                .delete(group.header("Location") + "/members/" + leaver.username())
                .expect(204);
        author.api().put(event.header("Location"), Map.of("place", "Elsewhere")).expect(200);

        assertThat(answers(event, "")).containsExactly("yes");
        assertThat(told(other)).containsExactly("The place of “Sample event” has changed");
        assertThat(told(leaver)).isEmpty();
        leaver.api()
                .put(event.header("Location") + "/reply", Map.of("answer", "yes"))
                .expect(404);
        Stream.of(event.header("Location") + "/replies", event.string("attendees_url"), event.string("ics_url"))
                .forEach(address -> leaver.api().get(address).expect(404));
    }

    @Test
    void thoseWhoMayComeAreToldOfChangesToTheirDates() {
        TestResponse event = author.publishEvent(Map.of("repeat", "FREQ=WEEKLY;COUNT=3"));
        TestMember coming = site.newMember();
        TestMember absent = site.newMember();
        reply(coming, event, "maybe", "2087-03-25");
        reply(absent, event, "no");

        author.api()
                .put(event.header("Location"), Map.of("content", "New words", "repeat", "FREQ=WEEKLY;COUNT=5"))
                .expect(200);
        author.api()
                .delete(event.header("Location") + "/occurrences/2087-04-01")
                .expect(204);
        assertThat(told(coming)).isEmpty();
        Stream.of("19:00", "20:00")
                .forEach(time -> author.api()
                        .put(event.header("Location"), Map.of("starts_at", "2087-03-18T" + time))
                        .expect(200));
        author.api()
                .delete(event.header("Location") + "/occurrences/2087-03-25")
                .expect(204);

        assertThat(told(coming))
                .containsExactly(
                        "“Sample event” on Tuesday, March 25 is cancelled", "The time of “Sample event” has changed");
        assertThat(told(absent)).isEmpty();
        coming.api()
                .put(event.header("Location") + "/reply", Map.of("answer", "yes", "occurrence", "2087-03-25"))
                .expect(409);
    }

    /** A day's notice is too late for this event, so that reminder also comes an hour before. */
    @ParameterizedTest
    @ValueSource(ints = {60, 1_440})
    void aReminderGoesOnceToThoseWhoMayComeAndWantIt(int minutes) {
        TestMember silent = site.newMember();
        TestMember absent = site.newMember();
        assertThat(silent.api()
                        .put(
                                "/api/v2/me/notification-choices?all=true",
                                Map.of("choices", List.of(Map.of("topic", "reminder", "site", false))))
                        .fieldOfEach("choices", "topic"))
                .contains("reminder", "change");
        TestResponse event = author.publishEvent(Map.of("reminder_minutes", minutes));
        Stream.of(author, silent).forEach(member -> reply(member, event, "yes"));
        reply(absent, event, "no");

        author.api()
                .put(
                        event.header("Location"),
                        Map.of("starts_at", Instant.now().plusSeconds(3_603).toString()))
                .expect(200);

        Await.until("the reminder arrives", () -> !told(author).isEmpty());
        assertThat(told(author)).singleElement().asString().startsWith("Reminder: “Sample event” is on ");
        assertThat(Stream.of(silent, absent).flatMap(member -> told(member).stream()))
                .noneMatch(text -> text.startsWith("Reminder"));
    }

    @Test
    void membersAnswerOnThePageAndOnlyTheySeeTheNames() {
        TestResponse event = author.publishEvent(Map.of("capacity", 5));
        TestMember member = site.newMember();
        member.api().put("/api/v2/me", Map.of("display_name", "=Sample ü")).expect(200);
        QueryCounts.awaitCacheHit(site.anonymous(), event.string("url"));

        TestResponse page = member.browser()
                .get(event.string("url"))
                .submit("#replies form", Map.of("answer", "yes"))
                .expect(303)
                .followRedirect();

        assertThat(page.selectText(".attendees")).contains("Coming", "=Sample ü");
        assertThat(author.api().get(event.string("attendees_url")).expect(200).body())
                .startsWith(
                        "\uFEFFname,username,answer,answered_at\r\n\"'=Sample ü\",\"" + member.username() + "\",yes,");
        assertThat(site.anonymous().get(event.string("url")).body())
                .contains("1 of 5")
                .doesNotContain("Sample ü", member.username());
        site.anonymous().get(event.string("attendees_url")).expect(303);
        assertThat(Zips.read(member.api().get("/api/v2/me/export").bytes()).get("event-answers.md"))
                .asString(UTF_8)
                .contains("to event " + event.id() + ": yes");
    }

    @Test
    void aNewAnswerForAllDatesChangesThoseAheadAndNotThoseThatAreOver() {
        Instant soon = Instant.now().plusSeconds(6).truncatedTo(ChronoUnit.SECONDS);
        LocalDate today = LocalDate.ofInstant(soon, ZoneOffset.UTC);
        String start = soon.minus(Duration.ofDays(1)).toString();
        TestResponse event = author.publishEvent(Map.of(
                "starts_at",
                start,
                "ends_at",
                start,
                "time_zone",
                "UTC",
                "repeat",
                "FREQ=DAILY;COUNT=4",
                "visibility",
                "private"));
        reply(author, event, "yes");
        author.api()
                .put(
                        event.header("Location") + "/occurrences/" + today.minusDays(1),
                        Map.of("starts_at", "2087-01-01T10:00"))
                .expect(200);
        reply(author, event, "maybe", today.minusDays(1).toString());
        Await.until("today's date is over", () -> Instant.now().isAfter(soon));

        reply(author, event, "no");

        assertThat(Stream.of(-1, 0, 1)
                        .flatMap(days -> answers(event, today.plusDays(days).toString()).stream()))
                .containsExactly("no", "yes", "no");
    }

    @Test
    void aMemberWhoseDateIsGoneIsAskedAgainAndOneWhoBlocksTheAuthorGetsNoPlace() {
        TestResponse event = author.publishEvent(Map.of("repeat", "FREQ=WEEKLY;COUNT=3"));
        TestMember member = site.newMember();
        reply(member, event, "yes", "2087-03-25");

        author.api()
                .put(event.header("Location"), Map.of("starts_at", "2087-03-19T18:00"))
                .expect(200);

        assertThat(told(member)).containsExactly("“Sample event” has new dates, so please answer again");
        member.api()
                .send("PUT", "/api/v2/users/" + author.username() + "/block")
                .expect(204);
        member.api()
                .put(event.header("Location") + "/reply", Map.of("answer", "yes"))
                .expect(409);
    }
}
