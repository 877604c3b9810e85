package org.commonplace.blueprints.blog;

import java.time.Instant;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Status;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** A post in the API. {@code publish_at} is null for a draft. */
public record PostJson(
        @Inline EntryHead head,
        String content,
        String contentHtml,
        Status status,
        @Nullable Instant publishAt) implements JsonOutput {

    static PostJson of(MarkdownEntry post, Kinds kinds, Instant now) {
        Entry entry = post.entry();
        return new PostJson(
                EntryHead.of(entry, kinds),
                post.content(),
                kinds.absoluteHtml(entry, post.html()),
                entry.status(now),
                entry.publishedAt());
    }
}
