package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Versions;
import org.commonplace.web.page.PageController;
import org.jspecify.annotations.Nullable;

@TimelineBinding
@Controller
@Path("/timeline/note/{id}")
@ApplicationScoped
public class NoteController extends PageController {
    @Inject
    NoteService notes;

    @Inject
    Kinds kinds;

    @GET
    @Public
    @Cached
    public String note(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        models.put("note", notes.read(current.viewer(), Note.ref(id, key)));
        return "timeline/note.jte";
    }

    @GET
    @Path("edit")
    public String edit(@PathParam("id") long id) {
        return editor(id, NoteForm.of(notes.readOwn(current.user(), Note.ref(id, null))));
    }

    @POST
    @Path("edit")
    public Response update(@PathParam("id") long id, NoteForm form) {
        EntryRef ref = Note.ref(id, null);
        try {
            Note saved = notes.update(current.user(), ref, Versions.opened(form.version()), form.toChange());
            return done("Saved.", kinds.link(saved.entry()));
        } catch (Refusal.Invalid invalid) {
            return forms.refused(invalid, editor(id, form));
        } catch (Refusal.Stale stale) {
            Note latest = notes.readOwn(current.user(), ref);
            models.put("theirs", latest);
            return forms.refused(stale, editor(id, form.basedOn(latest.entry())));
        }
    }

    private String editor(long id, NoteForm form) {
        models.put("id", id).put("form", form);
        return "timeline/edit.jte";
    }
}
