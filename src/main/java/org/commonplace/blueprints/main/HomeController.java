package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.EntryPageController;

@MainBinding
@Public
@Cached
@Controller
@Path("/")
@ApplicationScoped
public class HomeController extends EntryPageController {
    @GET
    public String index() {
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
