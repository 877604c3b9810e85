package org.commonplace.core.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Blocks and unblocks members, and queries blocks. The operations are idempotent. */
@ApplicationScoped
@Transactional
public class Blocks {
    @PersistenceContext
    EntityManager em;

    @Inject
    Users users;

    @Inject
    Follows follows;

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
            throw new Refusal.Invalid("username", "You cannot block yourself");
        }
        follows.end(blocker, blocked);
        follows.end(blocked, blocker);
        if (!has(blocker, blocked)) {
            em.persist(new Block(blocker, users.current(blocked), clock.instant()));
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

    public boolean has(User blocker, User blocked) {
        return by(blocker)
                        .where("e.blocked.id = :blocked", Map.of("blocked", blocked.id()))
                        .count()
                > 0;
    }

    public boolean separates(User one, User other) {
        return has(one, other) || has(other, one);
    }

    public void refuseIfBetween(User actor, User other) {
        if (separates(actor, other)) {
            throw new Refusal.Denied("One of you has blocked the other");
        }
    }

    public Listing<Block> of(User blocker, Paging paging) {
        return by(blocker).fetch("blocked").page(paging, "createdAt", Block::cursor);
    }

    private Select<Block> by(User blocker) {
        return new Select<>(em, Block.class).where("e.blockerId = :blocker", Map.of("blocker", blocker.id()));
    }
}
