package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.visit.HomeVisitService;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.entry.NewEntryMarker;
import org.commonplace.web.kind.EntryPageController;

@MainBinding
@Public
@Cached
@Controller
@Path("/")
@ApplicationScoped
public class HomeController extends EntryPageController {
    @Inject
    SitePolicyService policies;

    @Inject
    HomeVisitService visits;

    @Inject
    NewEntryMarker newEntries;

    @Inject
    Mailer mailer;

    @GET
    public String index() {
        if (policies.current().isPrivate()) {
            models.put("askToConfirm", mailer.isAvailable() && !current.user().isEmailVerified());
            Paging paging = pager.requested(Pager.ENTRIES);
            boolean isFirstPage = paging.page() == 1 && paging.after() == null;
            // The page must still open when the disk is too full to record the visit.
            SqlFailures.unlessDown(
                            () -> isFirstPage ? visits.visit(current.user()) : visits.previousVisit(current.user()))
                    .ifPresent(newEntries::markSince);
        }
        if (current.viewer().isSignedIn() && pager.requested(Pager.ENTRIES).page() == 1) {
            models.put("composers", kinds.composerTemplates()).put("audience", startingAudience());
        }
        loadListing(EntryFilter.PUBLISHED, Pager.ENTRIES);
        return "main/home.jte";
    }

    @GET
    @Path("about")
    public String about() {
        return "main/about.jte";
    }

    @GET
    @Path("tags/{tag}")
    public String tag(@PathParam("tag") String tag) {
        EntryFilter filter = EntryFilter.PUBLISHED.tagged(tag);
        models.put("tag", filter.tag());
        loadListing(filter, Pager.ENTRIES);
        return "main/tag.jte";
    }
}
