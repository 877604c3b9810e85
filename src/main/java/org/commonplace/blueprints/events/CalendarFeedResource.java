package org.commonplace.blueprints.events;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.commonplace.blueprints.events.model.CalendarFeedService;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@EventsBinding
@Path("/v2/me/calendar")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class CalendarFeedResource {
    @Inject
    CalendarFeedService feeds;

    @Inject
    CurrentUser current;

    @Inject
    Links links;

    public record CalendarAddress(String url) implements JsonOutput {}

    @GET
    @Operation("Read the secret address of your calendar feed")
    public CalendarAddress readCalendar() {
        return new CalendarAddress(links.to("events.feed")
                .query("token", feeds.tokenOf(current.user()))
                .absolute());
    }

    @DELETE
    @Operation(value = "Replace the address of your calendar feed, so that the old one stops working", status = 204)
    public void replaceCalendar() {
        feeds.replaceToken(current.user());
    }
}
