package org.commonplace.blueprints.events;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.ical.CalendarWriter;
import org.commonplace.blueprints.events.model.CalendarService;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.blueprints.events.model.ReplyQueryService;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.blueprints.events.view.DateTexts;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Formats;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.entry.Export;
import org.commonplace.web.entry.MemberFiles;
import org.commonplace.web.kind.ServiceKind;

@EventsBinding
@ApplicationScoped
public class EventKind extends ServiceKind<EventService> {
    @Inject
    ReplyQueryService replies;

    @Inject
    Clock clock;

    public EventKind() {
        super("events.event", "events/card.jte");
    }

    @Override
    public Map<Long, ?> cardDetails(List<Entry> entries) {
        return service.byId(entries);
    }

    /** The stored summary cannot have the next date of a repeating event, nor the reader's time zone. */
    @Override
    public Map<Long, String> previewTexts(Viewer viewer, List<Entry> entries, Formats formats) {
        Instant now = clock.instant();
        DateTexts dates = new DateTexts(formats, now);
        return service.byId(entries).values().stream()
                .collect(toMap(
                        event -> event.entry().id(),
                        event -> Stream.of(
                                        dates.whole(CalendarService.localTime(
                                                viewer,
                                                event.schedule().current(now).time())),
                                        event.place(),
                                        event.excerpt())
                                .filter(part -> !part.isEmpty())
                                .collect(joining(" · "))));
    }

    @Override
    public void export(Export export) throws IOException {
        Event event = service.read(export.author(), export.ref());
        TimeSpan first = event.schedule().first();
        Map<String, Object> fields = new HashMap<>(Map.of(
                "starts_at", first.start().toOffsetDateTime().toString(),
                "ends_at", first.end().toOffsetDateTime().toString(),
                "time_zone", first.zone().getId(),
                "all_day", first.allDay(),
                "place", event.place()));
        event.capacity().ifPresent(capacity -> fields.put("capacity", capacity));
        event.schedule().repeat().ifPresent(rule -> fields.put("repeat", rule.toString()));
        export.markdown(fields, event.content());
        export.file(".ics", new CalendarWriter().add(event, export.url()).toBytes());
    }

    /** It leaves out the titles, because the member may no longer be allowed to read them. */
    @Override
    public void exportMemberData(MemberFiles files) throws IOException {
        String answers = replies.of(files.member()).stream()
                .map(reply -> "- %s, to event %d%s: %s\n"
                        .formatted(
                                reply.answeredAt(),
                                reply.eventId(),
                                reply.occurrence().map(date -> " on " + date).orElse(""),
                                ExternalNames.of(reply.answer())))
                .collect(joining());
        if (!answers.isEmpty()) {
            files.markdown("event-answers.md", "event-answers", Map.of("title", "Answers to events"), answers);
        }
    }
}
