package org.commonplace.core.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.cache.SubjectCache;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Lists a member's notifications and marks them as read. It omits those about entries that the member can no longer see. */
@ApplicationScoped
@Transactional
public class NotificationService {
    private static final String MARK_READ =
            "update Notification n set n.unread = false where n.recipientId = :member and n.unread = true";

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Changes changes;

    /** Only a new notification can end this state, whereas a count also changes with whatever the member may see. */
    private final SubjectCache<Long, Boolean> withNothingUnread = new SubjectCache<>(5_000, (member, present) -> 1);

    public Slice<Notification> list(User member, Paging paging) {
        return selectShownOnSite(member)
                .fetch("actor")
                .newestFirst(paging, "createdAt", each -> new Cursor(each.createdAt(), each.id()));
    }

    /** Every page calls this and the count is usually zero, so the cache or a much cheaper query checks for that first. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public long countUnread(User member) {
        Optional<SubjectCache.Version> version = changes.versionOf(Subject.NOTIFICATIONS, Changes.Reach.ACCESS)
                .filter(unused -> !changes.isInTransaction());
        if (version.flatMap(now -> withNothingUnread.find(member.id(), now)).isPresent()) {
            return 0;
        }
        boolean none = new Select<>(em, Notification.class)
                        .where("e.recipientId = :member and e.unread = true", Map.of("member", member.id()))
                        .count()
                == 0;
        if (none) {
            version.ifPresent(before -> withNothingUnread.put(member.id(), before, List.of(member.id()), true));
        }
        return none
                ? 0
                : selectShownOnSite(member).where("n.unread = true", Map.of()).count();
    }

    public Optional<Notification> findUnread(User member, long id) {
        return selectShownOnSite(member)
                .where("n.id = :id and n.unread = true", Map.of("id", id))
                .first();
    }

    public void markAllRead(User member) {
        Queries.update(em, MARK_READ, Map.of("member", member.id()));
    }

    public void markRead(User member, List<Notification> seen) {
        Queries.update(
                em,
                MARK_READ + " and n.id in :ids",
                Map.of(
                        "member",
                        member.id(),
                        "ids",
                        seen.stream().map(Notification::id).toList()));
    }

    /** Fetches the entry in the query that checks its visibility, so the version that is shown is the one that was checked. */
    Select<Notification> visibleTo(User member) {
        Condition visible =
                entries.listed(Viewer.of(member), EntryFilter.PUBLISHED).includes("n.entry.id");
        return new Select<>(em, Notification.class, "n")
                .fetchOptional("entry")
                .where("n.recipientId = :recipient", Map.of("recipient", member.id()))
                .where("n.entry.id is null or " + visible.hql(), visible.values())
                .where(BlockService.notBlockedBy(member, "n.actor.id"));
    }

    private Select<Notification> selectShownOnSite(User member) {
        return visibleTo(member).where("n.shown = true", Map.of());
    }
}
