package org.commonplace.core.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AuditEvent;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;

/** Reads and writes entries on behalf of a viewer. */
@ApplicationScoped
@Transactional
public class Entries {
    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    @Inject
    Clock clock;

    public Entry find(Viewer viewer, EntryRef ref) {
        return rule.visibleTo(viewer, ref.key())
                .where("e.id = :id and e.kind = :kind", Map.of("id", ref.id(), "kind", ref.kind()))
                .first()
                .orElseThrow(Refusal.Missing::new);
    }

    public Listing<Entry> list(Viewer viewer, EntryFilter filter, Paging paging) {
        String time = filter.status() == Status.DRAFT ? "updatedAt" : "publishedAt";
        return filter.narrow(rule.visibleTo(viewer, null), clock.instant())
                .page(paging, time, entry -> new Cursor(entry.date(), entry.id()));
    }

    public Entry create(User author, String kind, Revision revision) {
        Instant now = clock.instant();
        Entry entry = new Entry(kind, em.find(User.class, author.id()), now);
        entry.revise(revision, now);
        em.persist(entry);
        em.persist(new EntryText(entry, revision.text()));
        return entry;
    }

    /** Creates an entry that is public at once and has no tags. */
    public Entry publish(User author, String kind, String title, String text) {
        return create(
                author, kind, new Revision(title, text, text, List.of(), Visibility.PUBLIC, clock.instant(), null));
    }

    /** Finds an entry that only its author may change. */
    public Entry findOwn(User editor, EntryRef ref) {
        Viewer viewer = Viewer.of(editor);
        Entry entry = find(viewer, ref);
        if (!viewer.is(entry.author())) {
            throw new Refusal.Denied("Only its author can change this");
        }
        return entry;
    }

    /** Finds an entry that its author or an admin may delete. */
    public Entry findRemovable(User user, EntryRef ref) {
        return user.isAdmin() ? find(Viewer.of(user), ref) : findOwn(user, ref);
    }

    /**
     * Finds an entry for its author to change, and keeps other writers out until the caller's transaction ends.
     *
     * @param basedOn accepts the versions that the editor may have started from
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Entry lockOwn(User editor, EntryRef ref, LongPredicate basedOn) {
        lock(ref);
        Entry entry = findOwn(editor, ref);
        checkVersion(entry, basedOn);
        return entry;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void revise(Entry locked, Revision revision) {
        locked.revise(revision, clock.instant());
        em.merge(new EntryText(locked, revision.text()));
    }

    /** An admin may delete even an entry that they cannot read. A blueprint's own row goes by cascade. */
    public void delete(User user, EntryRef ref, LongPredicate basedOn) {
        Entry locked = lock(ref);
        Entry entry = user.isAdmin() ? locked : findOwn(user, ref);
        checkVersion(entry, basedOn);
        if (entry.author().id() != user.id()) {
            String subject = "%s %d by %s"
                    .formatted(entry.kind(), entry.id(), entry.author().username());
            em.persist(new AuditEvent(user, "entry.deleted", subject, clock.instant()));
        }
        em.remove(entry);
    }

    /** By a statement of its own: a locking select would lock the joined author too, and H2 would not reread it. */
    private Entry lock(EntryRef ref) {
        int rows = em.createQuery("update Entry e set e.version = e.version where e.id = :id and e.kind = :kind")
                .setParameter("id", ref.id())
                .setParameter("kind", ref.kind())
                .executeUpdate();
        if (rows == 0) {
            throw new Refusal.Missing();
        }
        return em.find(Entry.class, ref.id());
    }

    private static void checkVersion(Entry entry, LongPredicate basedOn) {
        if (!basedOn.test(entry.version())) {
            throw new Refusal.Stale();
        }
    }
}
