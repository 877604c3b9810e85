package org.commonplace.blueprints.timeline;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.store.Slice;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.kind.EntryPageController;
import org.commonplace.web.page.ReturnPath;
import org.commonplace.web.request.AcceptsMedia;

@TimelineBinding
@Controller
@Path("/timeline")
@ApplicationScoped
public class TimelineController extends EntryPageController {

    @Inject
    NoteService notes;

    @Inject
    SitePolicyService policies;

    @Inject
    NoteFormConverter converter;

    @Inject
    ReturnPath returnPath;

    @GET
    @Public
    @Cached
    @CachedByEntry
    public String index() {
        return show(homeFilter(), blankForm());
    }

    @GET
    @Public
    @Cached
    @CachedByEntry
    @Path("all")
    public String everyone() {
        return show(EntryFilter.PUBLISHED, blankForm());
    }

    @POST
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public Response create(NoteForm form) {
        return forms.attempt(
                () -> {
                    notes.create(current.user(), converter.toChange(form));
                    return done(
                            msg("Posted."),
                            form.next().isEmpty() ? links.to(".index").redirect() : returnPath.redirectTo(form.next()));
                },
                () -> show(homeFilter(), form));
    }

    /** An anonymous visitor follows nobody, and a member of a private site need not, so both get the site-wide timeline. */
    private EntryFilter homeFilter() {
        return current.viewer()
                .user()
                .filter(member -> !policies.current().isPrivate())
                .map(EntryFilter.PUBLISHED::homeOf)
                .orElse(EntryFilter.PUBLISHED);
    }

    private NoteForm blankForm() {
        return NoteForm.of("", current.viewer().isSignedIn() ? startingAudience() : AudienceForm.NONE, "", "");
    }

    private String show(EntryFilter filter, NoteForm form) {
        Slice<Entry> slice = grouped.stream(current.viewer(), filter, pager.stream(Pager.TIMELINE));
        models.put("home", filter.home() != null)
                .put("form", form)
                .put("slice", slice)
                .put("cards", cardLoader.of(slice.items()));
        return "timeline/index.jte";
    }
}
