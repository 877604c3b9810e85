package org.commonplace.core.discussion;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.content.PictureEmbedder;
import org.commonplace.core.discussion.DiscussionSignals.CommentRemoved;
import org.commonplace.core.discussion.DiscussionSignals.Commented;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.media.MediaUseService;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Markdown;

/** Adds, lists, edits and removes comments. */
@ApplicationScoped
public class CommentService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    VisibilityRule rule;

    @Inject
    UserService users;

    @Inject
    BlockService blocks;

    @Inject
    ContentRenderer contentRenderer;

    @Inject
    AuditService audit;

    @Inject
    TransactionRunner transactions;

    @Inject
    Clock clock;

    @Inject
    Event<Object> signals;

    @Inject
    MediaUseService mediaUses;

    @Inject
    PictureEmbedder pictureEmbedder;

    @Inject
    Changes changes;

    /** With {@code sharesFiles}, the entry's readers may see the author's own files that the text shows or links to. */
    public record Content(String text, boolean sharesFiles) {}

    public Comment add(User author, EntryRef ref, String content) {
        return add(author, ref, new Content(content, false), Optional.empty());
    }

    public Comment add(User author, EntryRef ref, Content content, Optional<Long> replyTo) {
        entries.find(Viewer.of(author), ref);
        Markdown.Rendered text = render(author, content);
        return transactions.call(() -> {
            User writer = users.lockShared(author);
            Entry entry = lockToWrite(writer, ref);
            Comment comment = new Comment(entry, writer, content.text(), text.html(), clock.instant());
            replyTo.ifPresent(id -> comment.setReplyTo(findAnswered(writer, entry, id)));
            em.persist(comment);
            if (content.sharesFiles() && !text.pictures().isEmpty()) {
                mediaUses.replaceInComment(comment.id(), writer, text.pictures());
            }
            signals.fire(new Commented(comment, text.mentions()));
            return comment;
        });
    }

    /** Changes a comment for its author, if {@code basedOn} accepts its version. */
    public Comment edit(User author, EntryRef ref, long id, LongPredicate basedOn, Content content) {
        boolean sharesFiles = findOwn(author, ref, id).sharesFiles() || content.sharesFiles();
        Markdown.Rendered text = render(author, new Content(content.text(), sharesFiles));
        return transactions.call(() -> {
            lockToWrite(author, ref);
            Comment comment = findOwn(author, ref, id);
            if (!basedOn.test(comment.version())) {
                throw new Refusal.Stale();
            }
            if (!content.text().equals(comment.content()) || !text.html().equals(comment.html())) {
                comment.edit(content.text(), text.html(), clock.instant());
                mediaUses.replaceInComment(comment.id(), author, sharesFiles ? text.pictures() : List.of());
                signals.fire(new DiscussionSignals.CommentEdited(comment, text.mentions()));
            }
            return comment;
        });
    }

    public Comment findOwn(User author, EntryRef ref, long id) {
        Comment comment = find(Viewer.of(author), ref, id);
        if (!Viewer.of(author).is(comment.author())) {
            throw new Refusal.Denied(msg("Only its author can change this"));
        }
        return comment;
    }

    /** Returns a text that changes when a comment on the entry is added, edited or removed. */
    public String state(Viewer viewer, Entry visible) {
        Condition shown = selectForEntry(viewer, visible).ids();
        Tuple row = Queries.create(
                        em,
                        "select count(*), max(s.id), max(s.editedAt) from Comment s where s.entry.id = :entry and s.id in "
                                + shown.hql(),
                        Tuple.class,
                        shown.values())
                .getSingleResult();
        return Arrays.toString(row.toArray());
    }

    private Markdown.Rendered render(User author, Content content) {
        Problems problems = new Problems();
        Markdown.Rendered text = content.sharesFiles()
                ? contentRenderer.renderNote(author, content.text(), problems)
                : contentRenderer.renderShortText(content.text(), problems);
        problems.refuseIfAny();
        return text;
    }

    private Entry lockToWrite(User writer, EntryRef ref) {
        Entry entry = entries.findAndLock(Viewer.of(writer), ref);
        blocks.requireNoBlockBetween(writer, entry.author());
        return entry;
    }

    private Comment findAnswered(User writer, Entry entry, long id) {
        return selectForEntry(Viewer.of(writer), entry)
                .where("c.id = :id", Map.of("id", id))
                .first()
                .orElseThrow(() -> new Refusal.Invalid(
                        "reply_to", msg("The comment that this answers is no longer under this entry")));
    }

    /** Stores an imported comment whose HTML is already rendered. It fires no event, because the comment is not new. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void addImported(Entry entry, User author, String guest, String content, String html, Instant writtenAt) {
        Comment comment = new Comment(entry, users.lockShared(author), content, html, writtenAt);
        comment.setGuestName(guest);
        em.persist(comment);
        changes.invalidate(Subject.REACTIONS, entry.id());
    }

    /** Lists an entry's comments, oldest first. The caller must have checked that the viewer may see the entry. */
    public Slice<Comment> listForEntry(Viewer viewer, Entry entry, Paging paging) {
        return ifVisibilityUnchanged(selectForEntry(viewer, entry), entry)
                .fetch("author")
                .oldestFirst(paging, "createdAt", Comment::cursor);
    }

    /** Like {@link #listForEntry}, for a reader who blocks nobody and is not outside a private site. */
    Slice<Comment> listUnfiltered(Entry entry, Paging paging) {
        return ifVisibilityUnchanged(selectAll(entry), entry)
                .fetch("author")
                .oldestFirst(paging, "createdAt", Comment::cursor);
    }

    public Comment find(Viewer viewer, EntryRef ref, long id) {
        Entry entry = entries.find(viewer, ref);
        return ifVisibilityUnchanged(selectForEntry(viewer, entry), entry)
                .where("c.id = :id", Map.of("id", id))
                .first()
                .orElseThrow(Refusal.Missing::new);
    }

    /** Counts the earlier comments on the same entry that the viewer can see. */
    public long countBefore(Viewer viewer, Comment comment) {
        return selectForEntry(viewer, comment.entry())
                .where("c.id < :id", Map.of("id", comment.id()))
                .count();
    }

    /** The comment's author and admins can remove it even if they can no longer read the entry. */
    @Transactional
    public void remove(User user, EntryRef ref, long id) {
        entries.lock(ref.id()); // A reply that is being written must not refer to a comment that is gone.
        Comment comment = Optional.ofNullable(em.find(Comment.class, id))
                .filter(found ->
                        found.entry().id() == ref.id() && !found.entry().isInTrash())
                .orElseThrow(Refusal.Missing::new);
        Viewer viewer = Viewer.of(user);
        if (!comment.isRemovableBy(viewer)) {
            entries.find(viewer, ref);
            throw new Refusal.Denied(msg("Only its author, the entry's author or an admin can remove a comment"));
        }
        if (!viewer.is(comment.author()) && !viewer.is(comment.entry().author())) {
            audit.record(
                    user,
                    "comment.removed",
                    "comment by %s on %s %d"
                            .formatted(
                                    comment.author().username(), comment.entry().kind(), ref.id()));
        }
        signals.fire(new CommentRemoved(comment));
        Queries.update(em, "delete from Comment c where c.id = :id", Map.of("id", id));
    }

    /** Replaces the stored HTML of an entry's comments with what the present rules make of their texts. */
    public void renderAgain(Entry locked) {
        new Select<>(em, Comment.class)
                .where("e.entry.id = :entry", Map.of("entry", locked.id()))
                .all()
                .forEach(comment -> {
                    Markdown.Rendered text =
                            ContentRenderer.renderAgain(Markdown.REMARK, comment.content(), comment.html());
                    comment.setHtml((comment.sharesFiles()
                                    ? pictureEmbedder.embed(comment.author(), text, new Problems())
                                    : text)
                            .html());
                });
    }

    /** Selects all comments on the entries that the given query finds. */
    public Select<Comment> selectForEntries(Select<Entry> visible) {
        return new Select<>(em, Comment.class, "c").where(visible.includes("c.entry.id"));
    }

    public Slice<Comment> listNewest(Select<Entry> visible, Paging paging) {
        return selectForEntries(visible)
                .fetch("author")
                .fetch("entry")
                .newestFirst(paging, "createdAt", Comment::cursor);
    }

    /** Lists a member's comments on all entries, oldest first. */
    public Slice<Comment> listByAuthor(User author, Paging paging) {
        return new Select<>(em, Comment.class, "c")
                .fetch("entry")
                .where("c.author.id = :author and c.entry.deletedAt is null", Map.of("author", author.id()))
                .oldestFirst(paging, "createdAt", Comment::cursor);
    }

    /** Returns a condition that hides a comment {@code c} by a blocked member, except on the viewer's own entries, so that they can remove it. */
    static Condition shownTo(Viewer viewer, String entryAuthorId) {
        return viewer.user()
                .map(member -> BlockService.notBlockedBy(member, "c.author.id"))
                .map(notBlocked ->
                        new Condition(notBlocked.hql() + " or " + entryAuthorId + " = :blocker", notBlocked.values()))
                .orElse(new Condition("1 = 1", Map.of()));
    }

    private Select<Comment> selectAll(Entry visible) {
        return new Select<>(em, Comment.class, "c").where("c.entry.id = :entry", Map.of("entry", visible.id()));
    }

    private Select<Comment> selectForEntry(Viewer viewer, Entry visible) {
        return selectAll(visible)
                .where(
                        rule.isOutsider(viewer)
                                ? new Condition("1 = 0", Map.of())
                                : shownTo(viewer, "c.entry.author.id"));
    }

    /** Finds nothing if the entry's visibility has changed since it was read. Otherwise a comment's link could reveal an unlisted entry's key. */
    private static Select<Comment> ifVisibilityUnchanged(Select<Comment> comments, Entry seen) {
        return comments.fetch("entry").where("c.entry.visibility = :seen", Map.of("seen", seen.visibility()));
    }
}
