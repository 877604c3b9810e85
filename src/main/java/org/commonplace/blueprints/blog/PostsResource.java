package org.commonplace.blueprints.blog;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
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
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.Status;
import org.commonplace.core.store.Listing;
import org.commonplace.core.text.Words;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

@Blog
@Path("/v2/posts")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PostsResource {
    @Inject
    PostReader reader;

    @Inject
    PostWriter writer;

    @Inject
    Entries entries;

    @Inject
    Kinds kinds;

    @Inject
    CurrentUser current;

    @Inject
    Pager pager;

    @Inject
    Links links;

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
        EntryFilter filter = Post.PUBLISHED.withStatus(Words.parse(Status.class, status, "status"));
        Listing<Entry> page = entries.list(current.viewer(), filter, pager.requested(Pager.ENTRIES));
        return new PostPage(
                reader.all(current.viewer(), page.items()).map(this::json),
                page.total(),
                page.pages(),
                page.paging().page(),
                pager.nextUrl(page));
    }

    @POST
    @Operation(value = "Write a post", status = 201, returns = PostJson.class)
    public Response create(PostChange change) {
        Post post = writer.create(current.user(), change);
        Entry entry = post.entry();
        return links.to(".read", entry.id())
                .query("key", entry.key())
                .created(json(post))
                .tag(Versions.tag(entry))
                .build();
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(value = "Read a post; an unlisted one needs its key", returns = PostJson.class)
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return ok(reader.read(current.viewer(), Post.ref(id, key)));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent", returns = PostJson.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            PostChange change) {
        return ok(writer.update(current.user(), Post.ref(id, key), Versions.accepted(ifMatch), change));
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Delete a post", status = 204)
    public void delete(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch) {
        entries.delete(current.user(), Post.ref(id, key), Versions.accepted(ifMatch));
    }

    private Response ok(Post post) {
        return Response.ok(json(post)).tag(Versions.tag(post.entry())).build();
    }

    private PostJson json(Post post) {
        return PostJson.of(post, kinds, clock.instant());
    }
}
