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
import java.util.Optional;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventChange;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.web.file.FormFiles;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.request.AcceptsMedia;

@EventsBinding
@Controller
@Path("/events")
@ApplicationScoped
public class EventEditorController extends KindController<Event, EventChange> {
    @Inject
    EventService events;

    @Inject
    FormFiles files;

    @GET
    @Path("new")
    public String write(@QueryParam("date") @DefaultValue("") String date) {
        return editor(EventForm.blank(current.user(), date, startingAudience()), Optional.empty());
    }

    @POST
    @Path("new")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response create(EventForm form) {
        return forms.attempt(
                () -> done(msg("Published."), events.create(current.user(), form.toChange(files))),
                () -> editor(form, Optional.empty()));
    }

    @GET
    @Path("edit/{id}")
    public String edit(@PathParam("id") long id) {
        Event event = readOwn(id);
        return editor(EventForm.of(event), Optional.of(event));
    }

    @POST
    @Path("edit/{id}")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response update(@PathParam("id") long id, EventForm form) {
        return forms.attempt(
                () -> done(msg("Saved."), save(id, form.version(), form.toChange(files))),
                () -> editor(form, Optional.of(readOwn(id))));
    }

    private String editor(EventForm form, Optional<Event> editing) {
        models.put("form", form).put("editing", editing);
        return "events/editor.jte";
    }
}
