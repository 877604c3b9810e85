package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A secretary plans the club's training and dinner, and members say whether they come, using only what is on the screen. */
class ClubCalendarIT extends BrowserTest {
    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void membersAnswerAndTheirCalendarsFollowChanges(int width) {
        LocalDate first = LocalDate.now(ZoneOffset.UTC).plusDays(2);
        String training = "Training " + width;
        String dinner = "Annual dinner " + width;
        BrowserTab secretary = openAs(site.newMember(), width, true);
        start(secretary, dinner, first.plusDays(9), "19:30")
                .type("Number of places", "1")
                .press("Publish")
                .expectText("Published.");
        secretary.press("Yes").expectText("#replies", "1 of 1");
        start(secretary, training, first, "18:00")
                .type("Ends at", "19:30")
                .field("Repeats")
                .selectOption("weekly");
        secretary
                .type("Until", first.plusWeeks(5).toString())
                .type("Description", "Bring a towel.")
                .screenshot("events-editor-" + width);
        secretary.press("Publish").expectText(".event-facts", "Every week");

        BrowserTab member = openAs(site.newMember(), width, true)
                .expectText(".card", training)
                .screenshot("events-home-" + width);
        member.follow("Events")
                .expectText(".agenda", dinner)
                .screenshot("events-agenda-" + width)
                .follow(dinner);
        member.press("Yes")
                .expectText("#replies", "You are on the waiting list")
                .screenshot("events-waiting-" + width);
        member.follow("Events").follow(training).field("Give the same answer").check();
        member.press("Yes").expectText("#replies", "1 member has said yes");
        member.follow("Events")
                .follow("On your phone")
                .expectText("Subscribe once")
                .screenshot("events-subscription-" + width);
        String feed = member.field("Your calendar's address").inputValue();

        changeDates(secretary, member, feed, first, width);
    }

    private void changeDates(BrowserTab secretary, BrowserTab member, String feed, LocalDate first, int width) {
        String training = "Training " + width;
        String dinner = "Annual dinner " + width;
        secretary.follow("Move or cancel this date").type("Starts at", "17:00").screenshot("events-date-" + width);
        secretary
                .press("Move it")
                .expectText(".event-facts", "Moved")
                .page
                .locator(".event-dates a")
                .nth(1)
                .click();
        secretary.follow("Move or cancel this date").press("Cancel this date").expectText(".event-facts", "Cancelled");
        secretary.follow("Events").follow(dinner).press("No").expectText("#replies", "Not coming");

        assertThat(site.anonymous().get(feed).body())
                .contains(
                        "DTSTART:" + DateTimeFormatter.BASIC_ISO_DATE.format(first) + "T170000Z",
                        "EXDATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(first.plusWeeks(1)) + "T180000Z");
        member.go("/notifications")
                .expectText("has been moved")
                .expectText("is cancelled")
                .expectText("You now have a place");
        member.follow("Events")
                .follow(training)
                .expectText(".attendees", "Coming")
                .screenshot("events-event-" + width);
        member.follow("Events")
                .follow("Month")
                .press("Next month")
                .expectText(".month", "1")
                .screenshot("events-month-" + width);
    }

    private static BrowserTab start(BrowserTab tab, String title, LocalDate date, String time) {
        tab.create("Event")
                .type("Title", title)
                .type("Date", date.toString())
                .type("Starts at", time)
                .type("Place", "The clubhouse");
        tab.field("Time zone").selectOption("UTC");
        return tab;
    }
}
