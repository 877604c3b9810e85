package org.commonplace.blueprints.events;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import org.commonplace.blueprints.events.ical.CalendarWriter;
import org.commonplace.blueprints.events.model.CalendarFeedService;
import org.commonplace.blueprints.events.model.CalendarService;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.blueprints.events.model.ReplyQueryService;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.view.AttendeeCsv;
import org.commonplace.core.account.Viewer;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.file.Download;
import org.commonplace.web.file.Downloads;
import org.commonplace.web.page.Page;
import org.jspecify.annotations.Nullable;

/** A member's calendar feed, one event as an iCalendar file, and its attendees as CSV. */
@EventsBinding
@Path("/events")
@ApplicationScoped
public class EventFilesResource {
    private static final Period FEED_HISTORY = Period.ofYears(1);

    @Inject
    EventService events;

    @Inject
    CalendarService calendar;

    @Inject
    CalendarFeedService feeds;

    @Inject
    ReplyQueryService replies;

    @Inject
    CurrentUser current;

    @Inject
    Kinds kinds;

    @Inject
    Page page;

    @Inject
    Clock clock;

    /** A calendar app cannot sign in, so the token stands for the member, also on a private site. */
    @GET
    @Public
    @AlwaysPublic
    @Path("calendar.ics")
    public Response feed(@QueryParam("token") @DefaultValue("") String token) {
        Viewer member = Viewer.of(feeds.ownerOf(token));
        CalendarWriter writer = new CalendarWriter().named(page.site().name());
        calendar.events(
                        member,
                        LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).minus(FEED_HISTORY),
                        Schedule.LAST_DAY)
                .forEach(event -> writer.add(event, kinds.link(event.entry()).absolute()));
        return file(writer.toBytes(), CalendarWriter.MEDIA_TYPE, "calendar.ics");
    }

    @GET
    @Public
    @PublicWithKey
    @Download
    @Path("{id}/event.ics")
    public Response ics(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Event event = events.read(current.viewer(), events.ref(id, key));
        byte[] content = new CalendarWriter()
                .add(event, kinds.link(event.entry()).absolute())
                .toBytes();
        return file(content, CalendarWriter.MEDIA_TYPE, stem(event) + ".ics");
    }

    @GET
    @Download
    @Path("{id}/attendees.csv")
    public Response attendees(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("date") @DefaultValue("") String date) {
        Event event = events.read(current.viewer(), events.ref(id, key));
        Occurrence occurrence = event.occurrenceOrCurrent(date, clock.instant());
        return file(
                AttendeeCsv.of(replies.attendance(event, occurrence)),
                "text/csv; charset=UTF-8",
                stem(event) + "-" + occurrence.time().firstDay() + ".csv");
    }

    private static String stem(Event event) {
        return event.entry().slug().isEmpty() ? "event" : event.entry().slug();
    }

    private static Response file(byte[] content, String type, String name) {
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, Downloads.disposition(true, name))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
