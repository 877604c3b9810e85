package org.commonplace.blueprints.blog;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Schedule;
import org.commonplace.core.entry.Status;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Tags;
import org.commonplace.core.text.Texts;

/** The blog's rules, for its pages and its API alike. */
@ApplicationScoped
@Transactional
public class Posts {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    private record Checked(Revision revision, String content, String html) {}

    public Post read(Viewer viewer, EntryRef ref) {
        return load(entries.find(viewer, ref));
    }

    public Post readOwn(User author, EntryRef ref) {
        return load(entries.findOwn(author, ref));
    }

    public Listing<Post> list(Viewer viewer, Status status, Paging paging) {
        return entries.list(viewer, Post.PUBLISHED.withStatus(status), paging).map(this::load);
    }

    public Post create(User author, PostChange change) {
        Checked checked = check(change, Optional.empty());
        Entry entry = entries.create(author, Post.KIND, checked.revision());
        em.persist(new PostBody(entry.id(), checked.content(), checked.html()));
        return new Post(entry, checked.content(), checked.html());
    }

    public Post update(User author, EntryRef ref, LongPredicate basedOn, PostChange change) {
        return load(entries.revise(author, ref, basedOn, entry -> {
            Checked checked = check(change, Optional.of(load(entry)));
            em.merge(new PostBody(entry.id(), checked.content(), checked.html()));
            return checked.revision();
        }));
    }

    public String preview(String content) {
        checkLength(content, new Problems()).refuseIfAny();
        return Markdown.render(content).html();
    }

    /** Leaves out a post that was deleted after its entry was read. */
    List<Post> load(List<Entry> page) {
        Map<Long, PostBody> bodies = em
                .createQuery("select b from PostBody b where b.id in :ids", PostBody.class)
                .setParameter("ids", page.stream().map(Entry::id).toList())
                .getResultList()
                .stream()
                .collect(toMap(PostBody::id, body -> body));
        return page.stream()
                .flatMap(entry -> Stream.ofNullable(bodies.get(entry.id()))
                        .map(body -> new Post(entry, body.content(), body.html())))
                .toList();
    }

    private Post load(Entry entry) {
        return load(List.of(entry)).stream().findFirst().orElseThrow(Refusal.Missing::new);
    }

    private Checked check(PostChange change, Optional<Post> before) {
        Optional<Entry> entry = before.map(Post::entry);
        String title =
                Texts.oneLine(change.title().or(() -> entry.map(Entry::title)).orElse(""));
        String content = change.content().or(() -> before.map(Post::content)).orElse("");
        Problems problems = new Problems()
                .check(!Texts.looksEmpty(title), "title", "Title cannot be empty")
                .checkLength(title, limits.titleLength(), "title", "Title");

        Status status =
                change.status().orElse(before.isEmpty() && change.publishAt() == null ? Status.PUBLISHED : null);
        Instant publishedAt = Schedule.resolve(
                status, change.publishAt(), entry.map(Entry::publishedAt).orElse(null), clock.instant(), problems);
        problems.check(publishedAt == null || !Texts.looksEmpty(content), "content", "Content cannot be empty");
        checkLength(content, problems);
        List<String> listed =
                Tags.check(change.tags().or(() -> before.map(Post::listedTags)).orElse(List.of()), problems);
        problems.refuseIfAny();

        Markdown.Rendered rendered = Markdown.render(content);
        List<String> tags = Stream.concat(listed.stream(), rendered.hashtags().stream())
                .distinct()
                .limit(Tags.MOST)
                .toList();
        Visibility visibility =
                change.visibility().or(() -> entry.map(Entry::visibility)).orElse(Visibility.PUBLIC);
        return new Checked(
                new Revision(title, rendered.opening(), rendered.text(), tags, visibility, publishedAt, null),
                content,
                rendered.html());
    }

    private Problems checkLength(String content, Problems problems) {
        return problems.checkLength(content, limits.postLength(), "content", "Content");
    }
}
