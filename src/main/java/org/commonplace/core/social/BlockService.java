package org.commonplace.core.social;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Blocks and unblocks members, and queries blocks. The operations are idempotent. */
@ApplicationScoped
@Transactional
public class BlockService {
    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    FollowService follows;

    @Inject
    Clock clock;

    @Inject
    Event<AccountSignals.BlockChanged> changed;

    /** Returns a query condition: the viewer has not blocked the member whose id is the HQL expression {@code memberId}. */
    public static Condition notBlockedBy(User viewer, String memberId) {
        return new Condition(
                memberId + " not in (select b.blocked.id from Block b where b.blockerId = :blocker)",
                Map.of("blocker", viewer.id()));
    }

    /** Also removes any follows between the two members, in both directions. */
    public void block(User blocker, User blocked) {
        if (blocker.id() == blocked.id()) {
            throw new Refusal.Invalid("username", msg("You cannot block yourself"));
        }
        follows.unfollow(blocker, blocked);
        follows.unfollow(blocked, blocker);
        if (!hasBlocked(blocker, blocked)) {
            em.persist(new Block(blocker, users.lockShared(blocked), clock.instant()));
            changed.fire(new AccountSignals.BlockChanged(blocker, blocked));
        }
    }

    public void unblock(User blocker, User blocked) {
        Queries.update(
                em,
                "delete from Block b where b.blockerId = :blocker and b.blocked.id = :blocked",
                Map.of("blocker", blocker.id(), "blocked", blocked.id()));
        changed.fire(new AccountSignals.BlockChanged(blocker, blocked));
    }

    public boolean hasBlocked(User blocker, User blocked) {
        return selectByBlocker(blocker)
                        .where("e.blocked.id = :blocked", Map.of("blocked", blocked.id()))
                        .count()
                > 0;
    }

    public boolean existsBetween(User one, User other) {
        return hasBlocked(one, other) || hasBlocked(other, one);
    }

    public void requireNoBlockBetween(User actor, User other) {
        if (existsBetween(actor, other)) {
            throw new Refusal.Denied(msg("One of you has blocked the other"));
        }
    }

    public Listing<Block> listBlockedBy(User blocker, Paging paging) {
        return selectByBlocker(blocker).fetch("blocked").page(paging, "createdAt", Block::cursor);
    }

    private Select<Block> selectByBlocker(User blocker) {
        return new Select<>(em, Block.class).where("e.blockerId = :blocker", Map.of("blocker", blocker.id()));
    }
}
