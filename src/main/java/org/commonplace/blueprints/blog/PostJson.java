package org.commonplace.blueprints.blog;

import java.time.Instant;
import java.util.List;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Status;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** A post in the API. {@code publish_at} is null for a draft. */
public record PostJson(
        long id,
        String kind,
        String title,
        String author,
        Visibility visibility,
        List<String> tags,
        String url,
        Instant createdAt,
        Instant updatedAt,
        String content,
        String contentHtml,
        Status status,
        @Nullable Instant publishAt)
        implements JsonOutput {

    static PostJson of(Post post, Kinds kinds, Instant now) {
        Entry entry = post.entry();
        return new PostJson(
                entry.id(),
                entry.kind(),
                entry.title(),
                entry.author().username(),
                entry.visibility(),
                entry.tags(),
                kinds.link(entry).absolute(),
                entry.createdAt(),
                entry.updatedAt(),
                post.content(),
                kinds.absoluteHtml(entry, post.html()),
                entry.status(now),
                entry.publishedAt());
    }
}
