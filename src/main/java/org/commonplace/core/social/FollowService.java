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
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals.FollowEnded;
import org.commonplace.core.account.AccountSignals.Followed;
import org.commonplace.core.account.AccountSignals.FollowerAccepted;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;

/** Creates, accepts, removes and lists follows. The operations are idempotent. */
@ApplicationScoped
@Transactional
public class FollowService {
    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    Clock clock;

    @Inject
    BlockService blocks;

    @Inject
    Event<Object> signals;

    public void follow(User follower, User followed) {
        if (follower.id() == followed.id()) {
            throw new Refusal.Invalid("username", msg("You cannot follow yourself"));
        }
        if (lockAndFind(follower, followed).isEmpty()) {
            blocks.requireNoBlockBetween(follower, followed);
            Follow follow = new Follow(users.lockShared(follower), users.lockShared(followed), clock.instant());
            em.persist(follow);
            signals.fire(new Followed(follow.follower(), follow.followed()));
        }
    }

    public void accept(User follower, User followed) {
        Follow follow = lockAndFind(follower, followed).orElseThrow(Refusal.Missing::new);
        if (!follow.isAccepted()) {
            follow.accept();
            signals.fire(new FollowerAccepted(follow.follower(), follow.followed()));
        }
    }

    /** Either the follower or the followed member can remove the follow. */
    public void unfollow(User follower, User followed) {
        lockAndFind(follower, followed).ifPresent(follow -> {
            em.remove(follow);
            signals.fire(new FollowEnded(follow.follower(), follow.followed()));
        });
    }

    public Optional<Follow> find(User follower, User followed) {
        return selectFollowersOf(followed)
                .where("e.follower.id = :follower", Map.of("follower", follower.id()))
                .first();
    }

    public Listing<Follow> followersOf(User followed, Paging paging) {
        return selectFollowersOf(followed).page(paging, "createdAt", Follow::cursor);
    }

    public Listing<Follow> followedBy(User follower, Paging paging) {
        return new Select<>(em, Follow.class)
                .fetch("followed")
                .where("e.follower.id = :follower", Map.of("follower", follower.id()))
                .page(paging, "createdAt", Follow::cursor);
    }

    /** Locks the lower id first, so that two members who follow each other at the same time cannot deadlock. */
    private Optional<Follow> lockAndFind(User follower, User followed) {
        users.lock(Math.min(follower.id(), followed.id()));
        users.lock(Math.max(follower.id(), followed.id()));
        return find(follower, followed);
    }

    private Select<Follow> selectFollowersOf(User followed) {
        return new Select<>(em, Follow.class)
                .fetch("follower")
                .where("e.followed.id = :followed", Map.of("followed", followed.id()));
    }
}
