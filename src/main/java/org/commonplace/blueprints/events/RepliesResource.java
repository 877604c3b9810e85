package org.commonplace.blueprints.events;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.events.model.Answer;
import org.commonplace.blueprints.events.model.Attendance;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.blueprints.events.model.ReplyQueryService;
import org.commonplace.blueprints.events.model.ReplyService;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@EventsBinding
@Path("/v2/events")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class RepliesResource {
    @Inject
    EventService events;

    @Inject
    ReplyService replies;

    @Inject
    ReplyQueryService queries;

    @Inject
    CurrentUser current;

    @Inject
    Clock clock;

    /** {@code occurrence} is a date or the time when it starts. Without it, the answer is for all dates. */
    public record NewReply(Answer answer, @Nullable String occurrence) implements JsonInput {}

    public record OwnReply(Attendance.Standing answer) implements JsonOutput {}

    public record MemberReply(String username, String name, Attendance.Standing answer, Instant answeredAt) {}

    public record ReplyList(String occurrence, List<MemberReply> replies) implements JsonOutput {}

    @PUT
    @Path("{id}/reply")
    @Operation("Say whether you come; past the capacity, yes becomes waiting")
    public OwnReply reply(@PathParam("id") long id, @QueryParam("key") @Nullable String key, NewReply sent) {
        return new OwnReply(replies.reply(
                current.user(), events.ref(id, key), sent.answer(), Optional.ofNullable(sent.occurrence())));
    }

    @GET
    @Path("{id}/replies")
    @Operation("List the answers for one date, by default the next, in the order in which they were given")
    public ReplyList replies(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("occurrence") @DefaultValue("") String date) {
        Event event = events.read(current.viewer(), events.ref(id, key));
        Occurrence occurrence = event.occurrenceOrCurrent(date, clock.instant());
        return new ReplyList(
                occurrence.date().toString(),
                queries.attendance(event, occurrence).attendees().stream()
                        .map(each -> new MemberReply(
                                each.member().username(),
                                each.member().name(),
                                each.standing(),
                                each.reply().answeredAt()))
                        .toList());
    }
}
