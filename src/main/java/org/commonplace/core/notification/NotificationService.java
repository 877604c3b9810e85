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

    public Slice<Notification> list(User member, Paging paging) {
        return selectShownOnSite(member)
                .fetch("actor")
                .newestFirst(paging, "createdAt", each -> new Cursor(each.createdAt(), each.id()));
    }

    /** Every page calls this and the count is usually zero, so a much cheaper query checks for that first. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public long countUnread(User member) {
        boolean none = new Select<>(em, Notification.class)
                        .where("e.recipientId = :member and e.unread = true", Map.of("member", member.id()))
                        .count()
                == 0;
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
