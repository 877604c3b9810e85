package org.commonplace.blueprints.events;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventChange;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.core.i18n.Message;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.page.Form;

/** Lets an event's author move or cancel one of its dates. */
@EventsBinding
@Controller
@Path("/events")
@ApplicationScoped
public class OccurrenceController extends KindController<Event, EventChange> {
    @Inject
    EventService events;

    /** Empty fields give the date its planned time back. */
    public record MoveForm(TimeForm time) implements Form {}

    @GET
    @Path("{id}/dates/{date}")
    public String changeDate(@PathParam("id") long id, @PathParam("date") String date) {
        Event event = readOwn(id);
        return page(event, date, TimeForm.of(event.occurrence(date).time()));
    }

    @POST
    @Path("{id}/dates/{date}")
    public Response moveDate(@PathParam("id") long id, @PathParam("date") String date, MoveForm form) {
        Event event = readOwn(id);
        boolean allDay = event.schedule().first().allDay();
        return forms.attempt(
                () -> changed(
                        msg("Saved."),
                        events.move(
                                current.user(),
                                service.ref(id, null),
                                date,
                                Optional.of(form.time().start(allDay)).filter(start -> !start.isBlank()),
                                Optional.of(form.time().end(allDay))
                                        .filter(end -> !form.time().startsAt().isBlank())),
                        date),
                () -> page(event, date, form.time()));
    }

    @POST
    @Path("{id}/dates/{date}/cancellation")
    public Response cancelDate(@PathParam("id") long id, @PathParam("date") String date) {
        return changed(msg("Cancelled."), events.cancel(current.user(), service.ref(id, null), date), date);
    }

    private Response changed(Message message, Event event, String date) {
        return done(
                message,
                kinds.link(event.entry()).query("date", event.occurrence(date).date()));
    }

    private String page(Event event, String date, TimeForm form) {
        models.put("event", event).put("occurrence", event.occurrence(date)).put("form", form);
        return "events/date.jte";
    }
}
