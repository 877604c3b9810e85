package org.commonplace.core.discussion;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.discussion.DiscussionSignals.Liked;
import org.commonplace.core.discussion.DiscussionSignals.Unliked;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Likes and unlikes entries. Both operations are idempotent. */
@ApplicationScoped
@Transactional
public class LikeService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    UserService users;

    @Inject
    BlockService blocks;

    @Inject
    Clock clock;

    @Inject
    Event<Object> signals;

    public void like(User member, EntryRef ref) {
        User liker = users.lock(member);
        Entry entry = entries.findAndLock(Viewer.of(liker), ref);
        blocks.requireNoBlockBetween(liker, entry.author());
        if (new Select<>(em, EntryLike.class)
                        .where(
                                "e.entryId = :entry and e.userId = :member",
                                Map.of("entry", entry.id(), "member", liker.id()))
                        .count()
                == 0) {
            em.persist(new EntryLike(entry, liker, clock.instant()));
            signals.fire(new Liked(entry, liker));
        }
    }

    /** A member can remove a like even from an entry that they can no longer read. */
    public void unlike(User member, EntryRef ref) {
        int removed = Queries.update(
                em,
                "delete from EntryLike l where l.entryId = :entry and l.userId = :member"
                        + " and exists (select e.id from Entry e where e.id = :entry and e.deletedAt is null)",
                Map.of("entry", ref.id(), "member", member.id()));
        if (removed == 0) {
            entries.find(Viewer.of(member), ref);
        } else {
            Optional.ofNullable(em.find(Entry.class, ref.id()))
                    .ifPresent(entry -> signals.fire(new Unliked(entry, member)));
        }
    }

    /** Selects all likes of the entries that the given query finds. */
    public Select<EntryLike> selectForEntries(Select<Entry> visible) {
        return new Select<>(em, EntryLike.class, "l").where(visible.includes("l.entryId"));
    }
}
