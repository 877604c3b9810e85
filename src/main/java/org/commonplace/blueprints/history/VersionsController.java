package org.commonplace.blueprints.history;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.version.VersionService;
import org.commonplace.core.version.VersionedKind;
import org.commonplace.core.version.WordDiff;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Versions;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@HistoryBinding
@Controller
@Path("/entries/{id}/versions")
@ApplicationScoped
public class VersionsController extends PageController {
    @Inject
    VersionService versions;

    @Inject
    Kinds kinds;

    public record RestoreForm(String version) implements Form {}

    /** One field of a version, with what has been removed and added since. */
    public record Comparison(Message label, List<WordDiff.Part> parts) {}

    @GET
    public String versions(@PathParam("id") long id) {
        models.put("history", history(id));
        return "history/versions.jte";
    }

    @GET
    @Path("{number}")
    public String version(@PathParam("id") long id, @PathParam("number") int number) {
        VersionService.History history = history(id);
        VersionedKind.View then = view(history, number);
        VersionedKind.View now = view(history, history.current().number());
        List<Comparison> changes = new ArrayList<>();
        for (int i = 0; i < then.sections().size(); i++) {
            VersionedKind.Section section = then.sections().get(i);
            String later = now.sections().get(i).text();
            if (!section.text().equals(later)) {
                changes.add(new Comparison(section.label(), WordDiff.between(section.text(), later)));
            }
        }
        models.put("history", history)
                .put("saved", history.require(number))
                .put("view", then)
                .put("changes", changes);
        return "history/version.jte";
    }

    @POST
    @Path("{number}")
    public Response restoreVersion(@PathParam("id") long id, @PathParam("number") int number, RestoreForm form) {
        return forms.attempt(
                () -> done(
                        msg("Restored. The version that it replaced is kept too."),
                        kinds.link(versions.restore(
                                current.user(), EntryRef.any(id, null), Versions.opened(form.version()), number))),
                () -> version(id, number));
    }

    @POST
    @Path("delete")
    public Response deleteVersions(@PathParam("id") long id) {
        versions.deleteHistory(current.user(), EntryRef.any(id, null));
        return done(msg("Deleted permanently."), links.to(".versions", id));
    }

    private VersionService.History history(long id) {
        return versions.history(current.user(), EntryRef.any(id, null));
    }

    private VersionedKind.View view(VersionService.History history, int number) {
        return history.kind().view(current.user(), versions.read(history, number));
    }
}
