package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Slice;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Public;
import org.commonplace.web.entry.CardLoader;
import org.commonplace.web.entry.CommentJson;
import org.commonplace.web.entry.CommentJson.CommentStream;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@MainBinding
@Path("/v2/entries/{id}/comments")
@ApplicationScoped
public class CommentsResource extends ApiResource {
    @Inject
    CommentService comments;

    @Inject
    Entries entries;

    @Inject
    Kinds kinds;

    public record NewComment(String content, @Nullable Long replyTo, Optional<Boolean> shareFiles)
            implements JsonInput {}

    public record CommentChange(String content, Optional<Boolean> shareFiles) implements JsonInput {}

    @GET
    @Public
    @Operation(value = "List an entry's comments, oldest first", stream = true)
    public CommentStream comments(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Entry entry = entries.find(current.viewer(), EntryRef.any(id, key));
        Slice<Comment> slice =
                comments.listForEntry(current.viewer(), entry, pager.stream(CardLoader.COMMENTS_PER_PAGE));
        return new CommentStream(slice.items().stream().map(this::json).toList(), pager.nextUrl(slice));
    }

    @POST
    @Operation(value = "Comment on an entry", status = 201, returns = CommentJson.class)
    public Response addComment(@PathParam("id") long id, @QueryParam("key") @Nullable String key, NewComment input) {
        Comment comment = comments.add(
                current.user(),
                EntryRef.any(id, key),
                new CommentService.Content(input.content(), input.shareFiles().orElse(false)),
                Optional.ofNullable(input.replyTo()));
        return links.to(".comment", id, comment.id())
                .query("key", comment.entry().key())
                .created(json(comment))
                .build();
    }

    @GET
    @Public
    @Path("{comment}")
    @Operation("Read a comment")
    public CommentJson comment(
            @PathParam("id") long id, @PathParam("comment") long comment, @QueryParam("key") @Nullable String key) {
        return json(comments.find(current.viewer(), EntryRef.any(id, key), comment));
    }

    @PUT
    @Path("{comment}")
    @Operation("Change your own comment")
    public CommentJson updateComment(
            @PathParam("id") long id,
            @PathParam("comment") long comment,
            @QueryParam("key") @Nullable String key,
            CommentChange change) {
        return json(comments.edit(
                current.user(),
                EntryRef.any(id, key),
                comment,
                version -> true,
                new CommentService.Content(change.content(), change.shareFiles().orElse(false))));
    }

    @DELETE
    @Path("{comment}")
    @Operation(value = "Remove a comment, as its author, the entry's author or an admin", status = 204)
    public void removeComment(
            @PathParam("id") long id, @PathParam("comment") long comment, @QueryParam("key") @Nullable String key) {
        comments.remove(current.user(), EntryRef.any(id, key), comment);
    }

    private CommentJson json(Comment comment) {
        return CommentJson.of(comment, kinds, links);
    }
}
