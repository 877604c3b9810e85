package org.commonplace.blueprints.blog.model;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Status;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.kind.MarkdownService;
import org.commonplace.core.kind.PublishTimeResolver;
import org.commonplace.core.store.Condition;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;
import org.commonplace.core.version.Snapshot;

/** Validates posts, which have a title and can be drafts or scheduled. */
@ApplicationScoped
public class PostService extends MarkdownService<PostBody, PostChange> {
    private static final Condition IS_SMALL = new Condition("d.characters <= :small", Map.of("small", 100_000));

    public PostService() {
        super(mark("post"), PostBody.class, PostBody::new);
    }

    /** Leaves out the long posts, so that a list holds only one of them in memory at a time. */
    @Override
    protected Map<Long, PostBody> loadBodies(List<Entry> page) {
        return details.of(page, PostBody.class, IS_SMALL);
    }

    public String preview(User author, String content) {
        Problems problems = new Problems();
        Markdown.Rendered text = render(author, content, problems);
        problems.refuseIfAny();
        return text.html();
    }

    @Override
    protected Markdown syntax() {
        return Markdown.ARTICLE;
    }

    @Override
    protected Markdown.Rendered render(User author, String content, Problems problems) {
        return renderer.renderArticle(author, content, problems);
    }

    @Override
    protected Revision toRevision(PostChange change, Edit edit) {
        Problems problems = edit.problems();
        Outline outline = edit.outline().with(change, limits, problems);
        problems.check(!outline.title().isEmpty(), "title", msg("Title cannot be empty"));

        Status status =
                change.status().orElse(edit.before().isEmpty() && change.publishAt() == null ? Status.PUBLISHED : null);
        Instant before = edit.before().map(post -> post.entry().publishedAt()).orElse(null);
        Instant publishedAt =
                PublishTimeResolver.resolve(status, change.publishAt(), before, clock.instant(), problems);
        problems.check(
                publishedAt == null || !Texts.looksEmpty(edit.content()), "content", msg("Content cannot be empty"));
        return edit.toRevision(outline, publishedAt);
    }

    @Override
    protected Optional<Snapshot> snapshot(MarkdownEntry post) {
        return Optional.of(PostVersions.of(post));
    }
}
