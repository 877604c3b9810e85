package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.page.PageController;

@TimelineBinding
@Controller
@Path("/timeline")
@ApplicationScoped
public class TimelineController extends PageController {
    @Inject
    Entries entries;

    @Inject
    NoteService notes;

    @Inject
    Pager pager;

    /** Shows the member's home timeline. An anonymous visitor follows nobody, and so gets the site-wide timeline. */
    @GET
    @Public
    @Cached
    public String index() {
        return show(
                current.viewer().user().map(EntryFilter.PUBLISHED::homeOf).orElse(EntryFilter.PUBLISHED),
                NoteForm.BLANK);
    }

    @GET
    @Public
    @Cached
    @Path("all")
    public String everyone() {
        return show(EntryFilter.PUBLISHED, NoteForm.BLANK);
    }

    @POST
    public Response create(NoteForm form) {
        return forms.attempt(
                () -> {
                    notes.create(current.user(), form.toChange());
                    return done("Posted.", links.to(".index"));
                },
                () -> show(EntryFilter.PUBLISHED.homeOf(current.user()), form));
    }

    private String show(EntryFilter filter, NoteForm form) {
        models.put("home", filter.home() != null)
                .put("form", form)
                .put("slice", entries.stream(current.viewer(), filter, pager.stream(Pager.TIMELINE)));
        return "timeline/index.jte";
    }
}
