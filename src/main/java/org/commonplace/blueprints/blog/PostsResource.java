package org.commonplace.blueprints.blog;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.model.Post;
import org.commonplace.blueprints.blog.model.PostChange;
import org.commonplace.blueprints.blog.model.PostQueryService;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Status;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

@BlogBinding
@Path("/v2/posts")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PostsResource extends EntryResource<Post, PostJson> {
    @Inject
    PostQueryService postQueries;

    @Inject
    PostService postService;

    @Inject
    Clock clock;

    public record PostPage(
            Stream<PostJson> posts,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    @GET
    @Public
    @Operation(value = "List published posts, newest first, or with status=draft or scheduled your own", paged = true)
    public PostPage list(@QueryParam("status") @DefaultValue("published") String status) {
        EntryFilter filter = Post.PUBLISHED.withStatus(ExternalNames.parse(Status.class, status, "status"));
        return page(filter, postQueries::all, PostPage::new);
    }

    @POST
    @Operation(value = "Write a post", status = 201, returns = PostJson.class)
    public Response create(PostChange change) {
        Post post = postService.create(current.user(), change);
        return created(post, links.to(".read", post.entry().id()));
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(value = "Read a post; an unlisted one needs its key", returns = PostJson.class)
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return ok(postQueries.read(current.viewer(), ref(id, key)));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent", returns = PostJson.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            PostChange change) {
        return ok(postService.update(current.user(), ref(id, key), Versions.accepted(ifMatch), change));
    }

    @Override
    protected EntryRef ref(long id, @Nullable String key) {
        return Post.ref(id, key);
    }

    @Override
    protected PostJson json(Post post) {
        return PostJson.of(post, kinds, clock.instant());
    }
}
