package org.commonplace.blueprints.timeline;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.KindController;
import org.jspecify.annotations.Nullable;

@TimelineBinding
@Controller
@Path("/timeline/note/{id}")
@ApplicationScoped
public class NoteController extends KindController<MarkdownEntry, NoteService.NoteChange> {
    @GET
    @Public
    @Cached
    @PublicWithKey
    public String note(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        models.put("note", withDiscussion(read(id, key)));
        return "timeline/note.jte";
    }

    @GET
    @Path("edit")
    public String edit(@PathParam("id") long id) {
        models.put("note", readOwn(id));
        return "timeline/edit.jte";
    }

    @POST
    @Path("edit")
    public Response update(@PathParam("id") long id, NoteForm form) {
        models.put("form", form);
        return forms.attempt(() -> done(msg("Saved."), save(id, form.version(), form.toChange())), () -> edit(id));
    }
}
