package org.commonplace.blueprints.events;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.events.model.Answer;
import org.commonplace.blueprints.events.model.Attendance;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventChange;
import org.commonplace.blueprints.events.model.ReplyQueryService;
import org.commonplace.blueprints.events.model.ReplyService;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.page.Form;
import org.jspecify.annotations.Nullable;

/** An event's page, which shows one of its dates, and the form for answering. */
@EventsBinding
@Controller
@Path("/events")
@ApplicationScoped
public class EventController extends KindController<Event, EventChange> {
    private static final int DATES_SHOWN = 8;

    @Inject
    ReplyQueryService queries;

    @Inject
    ReplyService replies;

    @Inject
    Clock clock;

    public record ReplyForm(String answer, String date, boolean allDates) implements Form {}

    /** A date that the event no longer has shows its next one, so that old links keep working. */
    @GET
    @Path("{id}")
    @Public
    @Cached
    @PublicWithKey
    public String event(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("date") @DefaultValue("") String date) {
        Event event = withDiscussion(read(id, key));
        Schedule schedule = event.schedule();
        Occurrence shown = Optional.of(date)
                .filter(text -> !text.isEmpty())
                .flatMap(text -> schedule.on(TimeParser.date(text, "date")))
                .orElseGet(() -> schedule.current(clock.instant()));
        LocalDate today = LocalDate.ofInstant(clock.instant(), schedule.zone());
        models.put("event", event)
                .put("attendance", queries.attendance(event, shown))
                .put("dates", schedule.repeats() ? schedule.between(today, Schedule.LAST_DAY, DATES_SHOWN) : List.of());
        return "events/event.jte";
    }

    @POST
    @Path("{id}/reply")
    public Response reply(@PathParam("id") long id, @QueryParam("key") @Nullable String key, ReplyForm form) {
        return forms.attempt(
                () -> {
                    Attendance.Standing standing = replies.reply(
                            current.user(),
                            service.ref(id, key),
                            ExternalNames.parse(Answer.class, form.answer(), "answer", msg("Choose yes, maybe or no")),
                            Optional.of(form.date()).filter(date -> !date.isEmpty() && !form.allDates()));
                    return done(
                            standing == Attendance.Standing.WAITING
                                    ? msg("All places are taken. You are on the waiting list.")
                                    : msg("Your answer is saved."),
                            links.to(".event", id).query("key", key).query("date", knownDate(form)));
                },
                () -> event(id, key, knownDate(form)));
    }

    private static String knownDate(ReplyForm form) {
        return TimeParser.isDate(form.date()) ? form.date().strip() : "";
    }
}
