package org.commonplace.blueprints.blog;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.commonplace.core.entry.Status;
import org.commonplace.core.store.Listing;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@Blog
@Public
@Path("/v1/posts")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PostsV1Resource {
    @Inject
    Posts posts;

    @Inject
    Kinds kinds;

    @Inject
    CurrentUser current;

    @Inject
    Pager pager;

    @Inject
    Clock clock;

    public record PostList(List<PostJson> posts) implements JsonOutput {}

    @GET
    @Operation(value = "List the newest 100 posts; a Link header leads to more", returns = PostList.class)
    public Response list() {
        Listing<Post> page = posts.list(current.viewer(), Status.PUBLISHED, pager.requested(Pager.V1));
        return pager.withLinkHeader(
                new PostList(page.items().stream()
                        .map(post -> PostJson.of(post, kinds, clock.instant()))
                        .toList()),
                page);
    }
}
