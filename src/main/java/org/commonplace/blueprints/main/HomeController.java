package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.page.PageController;

@MainBinding
@Public
@Cached
@Controller
@Path("/")
@ApplicationScoped
public class HomeController extends PageController {
    @Inject
    Entries entries;

    @Inject
    Pager pager;

    @GET
    public String index() {
        models.put("listing", entries.list(current.viewer(), EntryFilter.PUBLISHED, pager.requested(Pager.ENTRIES)));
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
        models.put("tag", filter.tag())
                .put("listing", entries.list(current.viewer(), filter, pager.requested(Pager.ENTRIES)));
        return "main/tag.jte";
    }
}
