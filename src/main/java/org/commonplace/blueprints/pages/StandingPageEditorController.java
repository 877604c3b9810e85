package org.commonplace.blueprints.pages;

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
import org.commonplace.blueprints.pages.StandingPageService.StandingPageChange;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.upload.PendingMediaService;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.request.AcceptsMedia;

@PagesBinding
@Controller
@Path("/pages")
@ApplicationScoped
public class StandingPageEditorController extends KindController<MarkdownEntry, StandingPageChange> {
    @Inject
    StandingPageService pages;

    @Inject
    MenuService menu;

    @Inject
    PendingMediaService pending;

    @Inject
    Pictures pictures;

    @GET
    @Path("new")
    public String write() {
        return editor(StandingPageForm.blank(startingAudience()), Optional.empty());
    }

    @POST
    @Path("new")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response create(StandingPageForm form) {
        return forms.attempt(
                () -> {
                    MarkdownEntry page = pages.create(current.user(), toChange(form));
                    return done(form.inMenu() && current.user().isAdmin() ? addToMenu(page) : msg("Published."), page);
                },
                () -> editor(form, Optional.empty()));
    }

    @GET
    @Path("edit/{id}")
    public String edit(@PathParam("id") long id) {
        MarkdownEntry page = readOwn(id);
        return editor(StandingPageForm.of(page), Optional.of(page));
    }

    @POST
    @Path("edit/{id}")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response update(@PathParam("id") long id, StandingPageForm form) {
        return forms.attempt(
                () -> done(msg("Saved."), save(id, form.version(), toChange(form))),
                () -> editor(form, Optional.of(readOwn(id))));
    }

    /** The page is already saved, so a full menu must not bring back the form, which would save it twice. */
    private Message addToMenu(MarkdownEntry page) {
        try {
            menu.add(current.user(), page.entry().id());
            return msg("Published, and added to the menu.");
        } catch (Refusal.Conflict full) {
            return msg("Published, but not added to the menu. {reason}.", full.text());
        }
    }

    /** Files that the editor's script has not put into the text go at its end. They are also in the models, so that a refused form keeps them. */
    private StandingPageChange toChange(StandingPageForm form) {
        PendingMediaService.Collected files =
                pending.collect(current.user(), form.media(), form.file(), form.attachment(), MediaCategory.ALL);
        models.put("added", files.media());
        files.rejected().refuseIfAny();
        return new StandingPageChange(
                Optional.of(form.title()),
                Optional.of(pictures.appendTo(form.content(), files.media())),
                Optional.empty(),
                form.audience().toVisibility(),
                form.audience().toGroupIds());
    }

    private String editor(StandingPageForm form, Optional<MarkdownEntry> editing) {
        models.put("form", form).put("editing", editing);
        return "pages/editor.jte";
    }
}
