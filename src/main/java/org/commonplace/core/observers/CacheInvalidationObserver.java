package org.commonplace.core.observers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.backup.SiteRestored;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Changes.Reach;
import org.commonplace.core.discussion.DiscussionSignals;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.site.SiteChanged;
import org.commonplace.core.store.TransactionRunner;

/** Observes domain events and invalidates the caches that each one affects. */
@ApplicationScoped
public class CacheInvalidationObserver {
    @Inject
    Changes changes;

    @Inject
    TransactionRunner transactions;

    void entryChanged(@Observes EntrySignals.EntryChanged signal) {
        changes.announce(Reach.LISTS);
    }

    void entryDeleted(@Observes EntrySignals.EntryDeleted signal) {
        changes.announce(Reach.LISTS);
    }

    void accepted(@Observes AccountSignals.FollowerAccepted signal) {
        changes.announce(Reach.LISTS);
    }

    void followEnded(@Observes AccountSignals.FollowEnded signal) {
        changes.announce(Reach.LISTS);
    }

    void blockChanged(@Observes AccountSignals.BlockChanged signal) {
        changes.announce(Reach.LISTS);
    }

    void memberDeleted(@Observes AccountSignals.MemberDeleted signal) {
        changes.announce(Reach.ACCESS);
        changes.announce(Reach.LISTS);
    }

    void restored(@Observes SiteRestored signal) {
        changes.invalidateAllLocally();
        transactions.run(() -> Stream.of(Reach.values()).forEach(changes::announce));
    }

    void joined(@Observes AccountSignals.MemberJoined signal) {
        changes.announce(Reach.PAGES);
    }

    void memberChanged(@Observes AccountSignals.MemberChanged signal) {
        changes.announce(Reach.ACCESS);
        changes.announce(Reach.PAGES);
    }

    void commented(@Observes DiscussionSignals.Commented signal) {
        changes.announce(Reach.PAGES);
    }

    void commentRemoved(@Observes DiscussionSignals.CommentRemoved signal) {
        changes.announce(Reach.PAGES);
    }

    void liked(@Observes DiscussionSignals.Liked signal) {
        changes.announce(Reach.PAGES);
    }

    void unliked(@Observes DiscussionSignals.Unliked signal) {
        changes.announce(Reach.PAGES);
    }

    void siteChanged(@Observes SiteChanged signal) {
        changes.announce(Reach.PAGES);
    }
}
