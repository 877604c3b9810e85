package org.commonplace.blueprints.events.ical;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.ImportedFields;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.MarkdownEscaper;
import org.commonplace.core.text.Texts;

/**
 * An event of another calendar, fitted to this site's limits.
 *
 * @param source identifies it when the calendar is imported again
 * @param notes what was changed or left out
 */
record ForeignEvent(
        String source,
        String title,
        String content,
        String place,
        List<String> tags,
        Schedule schedule,
        Visibility limit,
        Optional<Instant> createdAt,
        List<Message> notes) {

    /** A VEVENT, and those with its UID that replace single dates of it. */
    record Series(Component event, List<Component> replacements) {
        String label() {
            return Texts.excerpt(
                    Texts.oneLine(event.text("SUMMARY").isEmpty() ? event.text("DTSTART") : event.text("SUMMARY")),
                    200);
        }

        boolean isCancelled() {
            return event.text("STATUS").equalsIgnoreCase("CANCELLED");
        }
    }

    /** A replacement whose series is not in the file is an event of its own, as when a member was invited to one date only. */
    static List<Series> seriesIn(List<Component> components) {
        List<Component> events =
                components.stream().filter(each -> each.name().equals("VEVENT")).toList();
        Set<String> masters = events.stream()
                .filter(each -> !isReplacement(each))
                .map(each -> each.text("UID"))
                .collect(toSet());
        Predicate<Component> hasMaster = each -> isReplacement(each) && masters.contains(each.text("UID"));
        Map<String, List<Component>> replacements =
                events.stream().filter(hasMaster).collect(groupingBy(each -> each.text("UID")));
        return events.stream()
                .filter(hasMaster.negate())
                .map(event -> new Series(event, replacements.getOrDefault(event.text("UID"), List.of())))
                .toList();
    }

    private static boolean isReplacement(Component event) {
        return event.first("RECURRENCE-ID").isPresent();
    }

    static ForeignEvent of(Series series, ZoneResolver zones, Limits limits) {
        Component event = series.event();
        List<Message> notes = new ArrayList<>();
        ScheduleReader reader = new ScheduleReader(zones, notes::add);
        Schedule schedule = reader.read(event, series.replacements());
        String place = Texts.oneLine(event.text("LOCATION").replaceAll("\\s*\\n\\s*", ", "));
        boolean placeFits = place.codePointCount(0, place.length()) <= EventService.MAX_PLACE_LENGTH;
        if (!placeFits) {
            notes.add(msg("Its place is too long for that field, and is in its description"));
        }
        String description = describe(event, placeFits ? "" : place);
        if (event.first("ATTENDEE").isPresent() || event.first("ATTACH").isPresent()) {
            notes.add(msg("Left out its guests and attached files"));
        }
        boolean isHidden = Stream.concat(Stream.of(event), series.replacements().stream())
                .anyMatch(each -> !each.text("CLASS").matches("(?i)|PUBLIC"));
        return new ForeignEvent(
                event.text("UID").isEmpty()
                        ? event.text("DTSTART") + " " + event.text("SUMMARY")
                        : event.text("UID") + " " + event.text("RECURRENCE-ID"),
                ImportedFields.title(event.text("SUMMARY"), description, limits, notes::add),
                ImportedFields.description(
                        MarkdownEscaper.escape(description), EventService.MAX_CONTENT_LENGTH, notes::add),
                placeFits ? place : "",
                ImportedFields.tags(
                        event.all("CATEGORIES")
                                .flatMap(Component.Property::split)
                                .map(Component.Property::text)
                                .toList(),
                        notes::add),
                schedule,
                isHidden ? Visibility.PRIVATE : Visibility.PUBLIC,
                createdAt(event, reader),
                notes);
    }

    private static String describe(Component event, String longPlace) {
        String text = event.text("DESCRIPTION");
        String url = event.text("URL");
        return Stream.of(HtmlText.isHtml(text) ? HtmlText.of(text, "") : text, longPlace, text.contains(url) ? "" : url)
                .filter(part -> !part.isEmpty())
                .collect(joining("\n\n"));
    }

    /** DTSTAMP is no substitute, because Google Calendar sets it to the time of the export. */
    private static Optional<Instant> createdAt(Component event, ScheduleReader reader) {
        try {
            return event.first("CREATED")
                    .map(created -> reader.time(created, ZoneOffset.UTC).toInstant())
                    .filter(Instant.EPOCH::isBefore);
        } catch (Refusal | DateTimeException unreadable) {
            return Optional.empty();
        }
    }
}
