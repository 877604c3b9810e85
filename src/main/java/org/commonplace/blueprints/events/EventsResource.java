package org.commonplace.blueprints.events;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.commonplace.blueprints.events.model.CalendarService;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventChange;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.web.Public;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.kind.JsonKindResource;

@EventsBinding
@Path("/v2/events")
@ApplicationScoped
public class EventsResource extends JsonKindResource<Event, EventChange, EventJson> {
    @Inject
    CalendarService calendar;

    /** {@code occurrence} is the date that names it in other calls. */
    public record OccurrenceJson(
            long eventId,
            String occurrence,
            String title,
            @Inline EventJson.Times times,
            String timeZone,
            String place,
            String url) {}

    public record OccurrenceList(List<OccurrenceJson> occurrences) implements JsonOutput {}

    @GET
    @Public
    @Path("occurrences")
    @Operation("List the dates of events from one day to another, soonest first")
    public OccurrenceList occurrences(
            @QueryParam("from") @DefaultValue("") String from, @QueryParam("to") @DefaultValue("") String to) {
        return new OccurrenceList(
                calendar
                        .occurrences(current.viewer(), TimeParser.date(from, "from"), TimeParser.date(to, "to"))
                        .stream()
                        .map(item -> json(item.event(), item.occurrence()))
                        .toList());
    }

    @Override
    protected EventJson json(Event event) {
        return EventJson.of(event, kinds, links);
    }

    private OccurrenceJson json(Event event, Occurrence occurrence) {
        return new OccurrenceJson(
                event.entry().id(),
                occurrence.date().toString(),
                event.entry().title(),
                EventJson.Times.of(occurrence.time()),
                event.schedule().zone().getId(),
                event.place(),
                kinds.link(event.entry()).query("date", occurrence.date()).absolute());
    }
}
