package org.commonplace.blueprints.main;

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
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.trash.TrashService;
import org.commonplace.web.json.Versions;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.page.ReturnPath;
import org.jspecify.annotations.Nullable;

/** Deletes an entry of any kind, after asking for confirmation. */
@MainBinding
@Controller
@Path("/entries/{id}/delete")
@ApplicationScoped
public class EntryDeletionController extends PageController {
    @Inject
    Entries entries;

    @Inject
    ReturnPath returnPath;

    @Inject
    TrashService trash;

    public record DeletionForm(String version, String next) implements Form {}

    @GET
    public String confirmDeletion(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("next") @DefaultValue("") String next) {
        models.put("entry", entries.findRemovable(current.user(), EntryRef.any(id, key)))
                .put("next", next);
        return "main/delete.jte";
    }

    @POST
    public Response delete(@PathParam("id") long id, @QueryParam("key") @Nullable String key, DeletionForm form) {
        return forms.attempt(
                () -> {
                    entries.delete(current.user(), EntryRef.any(id, key), Versions.opened(form.version()));
                    return done(
                            trash.contains(current.user(), id) ? msg("Moved to the bin.") : msg("Deleted."),
                            returnPath.redirectTo(form.next()));
                },
                () -> confirmDeletion(id, key, form.next()));
    }
}
