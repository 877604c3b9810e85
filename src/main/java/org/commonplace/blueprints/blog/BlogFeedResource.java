package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.kit.Links;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.entry.AtomFeedRenderer;

@BlogBinding
@Public
@Cached
@CachedByEntry
@Path("/blog/feed.atom")
@ApplicationScoped
public class BlogFeedResource {
    @Inject
    PostService posts;

    @Inject
    AtomFeedRenderer feeds;

    @Inject
    Links links;

    @GET
    public Response feed() {
        return feeds.atom("Blog", links.to(".index"), posts.published());
    }
}
