package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.commonplace.blueprints.blog.model.PostChange;
import org.commonplace.core.entry.Status;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.text.HeadingLinker;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.kind.KindController;
import org.jspecify.annotations.Nullable;

@BlogBinding
@Controller
@Path("/blog")
@ApplicationScoped
public class PostController extends KindController<MarkdownEntry, PostChange> {
    @GET
    @Public
    @Cached
    @CachedByEntry
    public String index() {
        return list(Status.PUBLISHED, "blog/index.jte");
    }

    @GET
    @Path("drafts")
    public String drafts() {
        return list(Status.DRAFT, "blog/unpublished.jte");
    }

    @GET
    @Path("scheduled")
    public String scheduled() {
        return list(Status.SCHEDULED, "blog/unpublished.jte");
    }

    @GET
    @Public
    @Cached
    @CachedByEntry
    @Path("post/{id}")
    @PublicWithKey
    public String post(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        MarkdownEntry post = withDiscussion(read(id, key));
        models.put("entry", post.entry()).put("html", HeadingLinker.addIds(post.html()));
        return "blog/post.jte";
    }

    /** The slug is ignored, so a link with an old slug still works. */
    @GET
    @Public
    @Cached
    @CachedByEntry
    @Path("post/{id}/{slug}")
    @PublicWithKey
    public String post(
            @PathParam("id") long id, @PathParam("slug") String slug, @QueryParam("key") @Nullable String key) {
        return post(id, key);
    }

    private String list(Status status, String template) {
        models.put("status", status);
        loadListing(service.published().withStatus(status), Pager.ENTRIES);
        return template;
    }
}
