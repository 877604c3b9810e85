package org.commonplace.blueprints.blog.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.PublishTimeResolver;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Status;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** Validates, creates and updates posts for both the editor and the API. Markdown is rendered before any lock is taken. */
@ApplicationScoped
public class PostService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    PostQueryService postQueries;

    @Inject
    TransactionRunner transactions;

    @Inject
    ContentRenderer contentRenderer;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    private record RenderedContent(String source, Markdown.Rendered rendered) {}

    public Post create(User author, PostChange change) {
        Problems problems = new Problems();
        RenderedContent text = render(author, change.content().orElse(""), problems);
        Revision revision = validate(change, text, Optional.empty(), problems);
        return transactions.call(() -> {
            Post post = new Post(
                    entries.create(author, Post.KIND, revision),
                    text.source(),
                    text.rendered().html());
            em.persist(new PostBody(post));
            return post;
        });
    }

    public Post update(User author, EntryRef ref, LongPredicate basedOn, PostChange change) {
        entries.findOwn(author, ref);
        Problems problems = new Problems();
        Optional<RenderedContent> sent = change.content().map(content -> render(author, content, problems));
        return transactions.call(() -> {
            Entry entry = entries.lockOwn(author, ref, basedOn);
            Post before = postQueries.withBody(() -> entry);
            RenderedContent text =
                    sent.orElseGet(() -> new RenderedContent(before.content(), Markdown.stored(before.html())));
            entries.revise(entry, validate(change, text, Optional.of(before), problems));
            Post post = new Post(entry, text.source(), text.rendered().html());
            em.merge(new PostBody(post));
            return post;
        });
    }

    public String preview(User author, String content) {
        Problems problems = new Problems();
        RenderedContent text = render(author, content, problems);
        problems.refuseIfAny();
        return text.rendered().html();
    }

    private RenderedContent render(User author, String content, Problems problems) {
        return new RenderedContent(content, contentRenderer.renderArticle(author, content, problems));
    }

    private Revision validate(PostChange change, RenderedContent text, Optional<Post> before, Problems problems) {
        Optional<Entry> entry = before.map(Post::entry);
        Outline outline = before.map(post -> new Outline(
                        post.entry().title(), post.explicitTags(), post.entry().visibility()))
                .orElse(Outline.BLANK)
                .with(change, limits, problems);
        problems.check(!outline.title().isEmpty(), "title", "Title cannot be empty");
        Status status =
                change.status().orElse(before.isEmpty() && change.publishAt() == null ? Status.PUBLISHED : null);
        Instant publishedAt = PublishTimeResolver.resolve(
                status, change.publishAt(), entry.map(Entry::publishedAt).orElse(null), clock.instant(), problems);
        problems.check(publishedAt == null || !Texts.looksEmpty(text.source()), "content", "Content cannot be empty");
        problems.refuseIfAny();
        return Revision.of(outline.title(), text.rendered(), outline.tags(), outline.visibility(), publishedAt);
    }
}
