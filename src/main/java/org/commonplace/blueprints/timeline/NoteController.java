package org.commonplace.blueprints.timeline;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.request.AcceptsMedia;
import org.jspecify.annotations.Nullable;

@TimelineBinding
@Controller
@Path("/timeline/note/{id}")
@ApplicationScoped
public class NoteController extends KindController<MarkdownEntry, NoteService.NoteChange> {
    @Inject
    NoteFormConverter converter;

    @GET
    @Public
    @Cached
    @CachedByEntry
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
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response update(@PathParam("id") long id, NoteForm form) {
        models.put("form", form);
        return forms.attempt(
                () -> done(msg("Saved."), save(id, form.version(), converter.toChange(form))), () -> edit(id));
    }
}
