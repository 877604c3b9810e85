package org.commonplace.web.entry;

import java.time.Instant;
import java.util.List;
import org.commonplace.core.discussion.Comment;
import org.commonplace.kit.Linker;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

public record CommentJson(
        long id,
        long entryId,
        String author,
        @Nullable String guestName,
        String content,
        String contentHtml,
        String url,
        Instant createdAt,
        @Nullable Instant editedAt,
        @Nullable Long replyTo)
        implements JsonOutput {
    public record CommentStream(
            List<CommentJson> comments, @Nullable String next) implements JsonOutput {}

    public static CommentJson of(Comment comment, Kinds kinds, Linker links) {
        return new CommentJson(
                comment.id(),
                comment.entry().id(),
                comment.author().username(),
                comment.guest().orElse(null),
                comment.content(),
                kinds.absoluteHtml(comment.entry(), comment.html()),
                NotificationLinkBuilder.of(comment, links).absolute(),
                comment.createdAt(),
                comment.editedAt().orElse(null),
                comment.replyTo().orElse(null));
    }
}
