package org.commonplace.blueprints.events;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.Optional;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;

@EventsBinding
@Path("/v2/events")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class OccurrencesResource {
    @Inject
    EventService events;

    @Inject
    CurrentUser current;

    @Inject
    Kinds kinds;

    @Inject
    Links links;

    public record OccurrenceMove(Optional<String> startsAt, Optional<String> endsAt) implements JsonInput {}

    @PUT
    @Path("{id}/occurrences/{date}")
    @Operation("Move one date of your event; without times, put it back as planned")
    public EventJson moveOccurrence(@PathParam("id") long id, @PathParam("date") String date, OccurrenceMove move) {
        return EventJson.of(
                events.move(current.user(), events.ref(id, null), date, move.startsAt(), move.endsAt()), kinds, links);
    }

    @DELETE
    @Path("{id}/occurrences/{date}")
    @Operation(value = "Cancel one date of your event", status = 204)
    public void cancelOccurrence(@PathParam("id") long id, @PathParam("date") String date) {
        events.cancel(current.user(), events.ref(id, null), date);
    }
}
