package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.commonplace.blueprints.admin.model.StatisticsService;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.store.Slice;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.CardLoader;
import org.commonplace.web.entry.CommentJson;
import org.commonplace.web.entry.CommentJson.CommentStream;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Operation;

@AdminBinding
@Path("/v2/admin/comments")
@ApplicationScoped
public class ModerationResource extends ApiResource {
    @Inject
    StatisticsService statistics;

    @Inject
    CommentService comments;

    @Inject
    Kinds kinds;

    @GET
    @Operation(value = "List the comments under every entry that you may read, newest first", stream = true)
    public CommentStream newestComments() {
        Slice<Comment> slice = comments.listNewest(
                statistics.entriesReadableBy(current.user()), pager.stream(CardLoader.COMMENTS_PER_PAGE));
        return new CommentStream(
                slice.items().stream()
                        .map(comment -> CommentJson.of(comment, kinds, links))
                        .toList(),
                pager.nextUrl(slice));
    }
}
