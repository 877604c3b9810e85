package org.commonplace.blueprints.main;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.pin.PinService;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.visit.HomeVisitService;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.entry.Card;
import org.commonplace.web.entry.NewEntryMarker;
import org.commonplace.web.kind.EntryPageController;

@MainBinding
@Public
@Cached
@CachedByEntry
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

    @Inject
    PinService pins;

    @GET
    public String index() {
        Paging paging = pager.requested(Pager.ENTRIES);
        boolean isFirstPage = paging.page() == 1 && paging.after() == null;
        if (policies.current().isPrivate()) {
            models.put(
                    "askToConfirm",
                    mailer.isAvailable()
                            && current.user().canReceiveEmail()
                            && !current.user().isEmailVerified());
            // The page must still open when the disk is too full to record the visit.
            SqlFailures.unlessDown(
                            () -> isFirstPage ? visits.visit(current.user()) : visits.previousVisit(current.user()))
                    .ifPresent(newEntries::markSince);
        }
        if (current.viewer().isSignedIn() && paging.page() == 1) {
            models.put("composers", kinds.composerTemplates()).put("audience", startingAudience());
        }
        loadCards(
                isFirstPage ? pins.listFor(current.viewer()) : List.of(),
                grouped.list(current.viewer(), EntryFilter.PUBLISHED, paging));
        return "main/home.jte";
    }

    /** Loads the cards of both lists with the same queries. A pinned entry is shown only once on the page. */
    private void loadCards(List<Entry> pinned, Listing<Entry> latest) {
        Set<Long> pinnedIds = pinned.stream().map(Entry::id).collect(toSet());
        List<Card> cards = cardLoader.of(Stream.concat(
                        pinned.stream(), latest.items().stream().filter(entry -> !pinnedIds.contains(entry.id())))
                .toList());
        models.put("listing", latest)
                .put("pinned", cards.subList(0, pinned.size()))
                .put("cards", cards.subList(pinned.size(), cards.size()));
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
