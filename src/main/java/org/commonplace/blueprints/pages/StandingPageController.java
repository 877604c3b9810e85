package org.commonplace.blueprints.pages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.commonplace.blueprints.pages.StandingPageService.StandingPageChange;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.text.HeadingLinker;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.KindController;
import org.jspecify.annotations.Nullable;

@PagesBinding
@Public
@Cached
@Controller
@Path("/pages")
@ApplicationScoped
public class StandingPageController extends KindController<MarkdownEntry, StandingPageChange> {
    @Inject
    MenuService menu;

    @GET
    public String index() {
        models.put("menu", menu.cachedFor(current.viewer()))
                .put("listing", entries.list(current.viewer(), service.published(), pager.requested(Pager.TIMELINE)));
        return "pages/index.jte";
    }

    /** The id does not follow the prefix directly, because that would hide an imported post's old address, such as {@code /pages/about}. */
    @GET
    @Path("view/{id}")
    @PublicWithKey
    public String page(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        MarkdownEntry page = withDiscussion(read(id, key));
        models.put("entry", page.entry()).put("html", HeadingLinker.addIds(page.html()));
        return "pages/page.jte";
    }

    /** The slug is ignored, so a link with an old slug still works. */
    @GET
    @Path("view/{id}/{slug}")
    @PublicWithKey
    public String page(
            @PathParam("id") long id, @PathParam("slug") String slug, @QueryParam("key") @Nullable String key) {
        return page(id, key);
    }
}
