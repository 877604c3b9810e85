package org.commonplace.core.entry;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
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
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.entry.EntrySignals.EntryChanged;
import org.commonplace.core.entry.EntrySignals.EntryDeleted;
import org.commonplace.core.group.GroupSignals;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;
import org.commonplace.core.text.Markdown;
import org.jspecify.annotations.Nullable;

/** Reads and writes entries on behalf of a viewer. */
@ExtensionApi
@ApplicationScoped
@Transactional
public class Entries {
    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    @Inject
    UserService users;

    @Inject
    AuditService audit;

    @Inject
    Clock clock;

    @Inject
    Event<Object> signals;

    @Inject
    EntryCountCache countCache;

    @Inject
    EntryAudienceService audiences;

    @Transactional(Transactional.TxType.SUPPORTS)
    public Entry find(Viewer viewer, EntryRef ref) {
        return rule.visibleTo(viewer, ref.key())
                .where("e.id = :id", Map.of("id", ref.id()))
                .first()
                .filter(ref::matchesKind)
                .orElseThrow(Refusal.Missing::new);
    }

    /** Returns the query that every list uses, for callers that need more conditions than a filter offers. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Select<Entry> listed(Viewer viewer, EntryFilter filter) {
        return rule.listedFor(viewer, filter);
    }

    /** Finds an entry only if the viewer could see it in a list, without a key. Used to link a copy to its source. */
    public Optional<Entry> findListed(Viewer viewer, @Nullable Long id) {
        return Optional.ofNullable(id)
                .flatMap(known -> listed(viewer, EntryFilter.PUBLISHED)
                        .where("e.id = :id", Map.of("id", known))
                        .first());
    }

    @Transactional(Transactional.TxType.SUPPORTS)
    public Listing<Entry> list(Viewer viewer, EntryFilter filter, Paging paging) {
        String time = filter.status() == Status.DRAFT ? "updatedAt" : "publishedAt";
        long total = countCache.count(viewer, filter);
        return rule.streamFor(viewer, filter).page(paging, time, Entry::cursor, total);
    }

    /** Lists published entries without the cost of counting them. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Slice<Entry> stream(Viewer viewer, EntryFilter filter, Paging paging) {
        return rule.streamFor(viewer, filter.withStatus(Status.PUBLISHED))
                .newestFirst(paging, "publishedAt", Entry::cursor);
    }

    /** Returns an empty outline with the audience that the site gives to an entry whose author names none. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Outline blankOutline() {
        return new Outline("", List.of(), audiences.siteDefault());
    }

    public Entry create(User author, String kind, Revision asked) {
        return createIn(null, author, kind, asked);
    }

    /** Creates an entry that is part of a collection from the start, so that it is not announced on its own. */
    @Internal
    public Entry createIn(@Nullable Long collectionId, User author, String kind, Revision asked) {
        Revision revision = audiences.withDefaultUnlessChosen(asked);
        Instant now = clock.instant();
        Entry entry = new Entry(kind, users.lockShared(author), now);
        entry.revise(revision, now);
        entry.setCollectionId(collectionId);
        EntryText text = store(entry, revision);

        if (entry.isAnnounced() && rule.isInStream(entry)) {
            signals.fire(new EntrySignals.EntryPublished(entry, text));
        }
        return entry;
    }

    /** Creates an entry imported from another site. It keeps its original timestamps and notifies nobody. */
    public Entry createImported(User author, String kind, Revision revision, Instant createdAt, Instant updatedAt) {
        Entry entry = new Entry(kind, users.lockShared(author), createdAt);
        entry.revise(revision, updatedAt);
        store(entry, revision.withoutMentions());
        return entry;
    }

    private EntryText store(Entry entry, Revision revision) {
        entry.setAnnounced(entry.status(clock.instant()) == Status.PUBLISHED);
        em.persist(entry);
        audiences.address(entry, revision.audience());
        EntryText text = new EntryText(entry, revision);
        em.persist(text);
        signals.fire(new EntryChanged(entry, text, revision.pictures()));
        return text;
    }

    /** Returns an entry's plain text. The caller must already have checked that the viewer may see the entry. */
    public String words(Entry entry) {
        return Optional.ofNullable(em.find(EntryText.class, entry.id()))
                .orElseThrow(Refusal.Missing::new)
                .words();
    }

    /** Creates an entry that is published at once to the site's default audience, and has no tags. */
    public Entry publish(User author, String kind, String title, String text) {
        return create(
                author,
                kind,
                new Outline(title, List.of(), blankOutline().audience()).revision(text, text, clock.instant()));
    }

    /** Finds an entry that only its author may change. */
    public Entry findOwn(User editor, EntryRef ref) {
        Viewer viewer = Viewer.of(editor);
        Entry entry = find(viewer, ref);
        if (!viewer.is(entry.author())) {
            throw new Refusal.Denied(msg("Only its author can change this"));
        }
        return entry;
    }

    /** Finds and locks an entry that a new row will refer to, so that it cannot be deleted until the caller's transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Entry findAndLock(Viewer viewer, EntryRef ref) {
        lock(ref.id());
        return find(viewer, ref);
    }

    /** Finds an entry that its author or an admin may delete. */
    public Entry findRemovable(User user, EntryRef ref) {
        return user.isAdmin() ? find(Viewer.of(user), ref) : findOwn(user, ref);
    }

    /**
     * Finds an entry for its author to change, and locks it until the caller's transaction ends.
     *
     * @param basedOn accepts the versions that the editor may have started from
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Entry lockOwn(User editor, EntryRef ref, LongPredicate basedOn) {
        lock(ref.id());
        Entry entry = findOwn(editor, ref);
        if (!basedOn.test(entry.version())) {
            throw new Refusal.Stale();
        }
        return entry;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void revise(Entry locked, Revision revision) {
        revise(locked, revision, clock.instant());
    }

    /** Updates an imported entry, for example to add its pictures. Like {@link #createImported}, it keeps the timestamps and drops mentions. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void reviseImported(Entry locked, Revision revision) {
        revise(locked, revision.withoutMentions(), locked.updatedAt());
    }

    private void revise(Entry locked, Revision revision, Instant time) {
        Audience before = locked.audience();
        locked.revise(revision.addressedTo(audiences.readdress(locked, revision)), time);
        signals.fire(new EntryChanged(locked, em.merge(new EntryText(locked, revision)), revision.pictures()));
        if (!before.includes(locked.audience()) && rule.isInStream(locked)) {
            signals.fire(new EntrySignals.AudienceWidened(locked));
        }
    }

    /** Updates what was derived from a text that has been rendered again. The entry keeps its version. */
    @Internal
    public void replaceRendering(Entry locked, Markdown.Rendered before, Markdown.Rendered after) {
        locked.replaceRendering(before, after);
        em.find(EntryText.class, locked.id()).setWords(after.text());
    }

    void onGroupDeleted(@Observes GroupSignals.GroupDeleted deleted) {
        audiences
                .entriesOfGroup(deleted.id())
                .forEach(id -> lock(id).ifPresent(entry -> entry.removeGroup(deleted.id())));
    }

    void onMemberLeft(@Observes GroupSignals.MemberLeft left) {
        audiences
                .unpublishedOfGroup(left.id(), left.member())
                .forEach(id -> lock(id).ifPresent(entry -> audiences.removeGroup(entry, left.id())));
    }

    /** Moves an entry to its author's bin. An admin may delete even an entry that they cannot read, and that is permanent. */
    public void delete(User user, EntryRef ref, LongPredicate basedOn) {
        Entry locked = lock(ref.id())
                .filter(found -> ref.matchesKind(found) && !found.isInTrash())
                .orElseThrow(Refusal.Missing::new);
        Entry entry = user.isAdmin() ? locked : findOwn(user, ref);
        if (!basedOn.test(entry.version())) {
            find(Viewer.of(user), ref); // An admin must not learn that a hidden entry exists.
            throw new Refusal.Stale();
        }
        if (entry.author().id() == user.id()) {
            moveToTrash(entry);
        } else {
            String subject = "%s %d by %s"
                    .formatted(entry.kind(), entry.id(), entry.author().username());
            audit.record(user, "entry.deleted", subject);
            remove(entry);
        }
    }

    /** Checks no rights. */
    @Internal
    public void moveToTrash(Entry locked) {
        locked.setDeletedAt(clock.instant());
        signals.fire(new EntrySignals.EntryTrashed(locked));
    }

    /** Deletes the entry permanently. The database cascades to its comments, likes, search terms and kind-specific row. */
    @Internal
    public void remove(Entry locked) {
        signals.fire(new EntryDeleted(locked));
        em.remove(locked);
    }

    /** Checks no rights, and finds an entry in the bin too. It locks the row with a separate update, because a locking select would lock the joined author too, and H2 would not reread the row. */
    public Optional<Entry> lock(long id) {
        Queries.update(em, "update Entry e set e.version = e.version where e.id = :id", Map.of("id", id));
        return Optional.ofNullable(em.find(Entry.class, id));
    }

    /** The name of {@link #findAndLock} in release 0.1.0. */
    @Deprecated
    @Transactional(Transactional.TxType.MANDATORY)
    public Entry hold(Viewer viewer, EntryRef ref) {
        return findAndLock(viewer, ref);
    }

    /** The name of {@link #createImported} in release 0.1.0. */
    @Deprecated
    public Entry adopt(User author, String kind, Revision revision, Instant createdAt, Instant updatedAt) {
        return createImported(author, kind, revision, createdAt, updatedAt);
    }

    /** The name of {@link #reviseImported} in release 0.1.0. */
    @Deprecated
    @Transactional(Transactional.TxType.MANDATORY)
    public void readopt(Entry locked, Revision revision) {
        reviseImported(locked, revision);
    }
}
