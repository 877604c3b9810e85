package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Listing;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@BlogBinding
@Public
@Path("/v1/posts")
@ApplicationScoped
public class PostsV1Resource extends ApiResource {
    @Inject
    Entries entries;

    @Inject
    PostService service;

    @Inject
    Kinds kinds;

    @Inject
    Clock clock;

    public record PostList(Stream<PostJson> posts) implements JsonOutput {}

    @GET
    @Operation(value = "List the newest 100 posts; a Link header leads to more", returns = PostList.class)
    public Response list() {
        Listing<Entry> page = entries.list(current.viewer(), service.published(), pager.requested(Pager.V1));
        Stream<PostJson> posts =
                service.all(current.viewer(), page.items()).map(post -> PostJson.of(post, kinds, clock.instant()));
        return pager.withLinkHeader(new PostList(posts), page);
    }
}
