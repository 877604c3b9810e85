package org.commonplace.core.observers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.backup.SiteRestored;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Changes.Reach;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.discussion.DiscussionSignals;
import org.commonplace.core.entry.EntryCountCache;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.group.GroupSignals;
import org.commonplace.core.site.SiteChanged;
import org.commonplace.core.store.TransactionRunner;

/** Observes domain events and invalidates the caches that each one affects. */
@ApplicationScoped
public class CacheInvalidationObserver {
    @Inject
    Changes changes;

    @Inject
    TransactionRunner transactions;

    @Inject
    EntryCountCache counts;

    void entryChanged(@Observes EntrySignals.EntryChanged signal) {
        if (counts.isAddedToRecent(signal.entry())) {
            changes.invalidateForNewEntry();
        } else {
            changes.invalidate(Reach.LISTS);
        }
    }

    void entryDeleted(@Observes EntrySignals.EntryDeleted signal) {
        changes.invalidate(Reach.LISTS);
    }

    void entryTrashed(@Observes EntrySignals.EntryTrashed signal) {
        changes.invalidate(Reach.LISTS);
    }

    void entryRestored(@Observes EntrySignals.EntryRestored signal) {
        changes.invalidate(Reach.LISTS);
    }

    void accepted(@Observes AccountSignals.FollowerAccepted signal) {
        changes.invalidate(Reach.LISTS);
    }

    void followEnded(@Observes AccountSignals.FollowEnded signal) {
        changes.invalidate(Reach.LISTS);
    }

    void blockChanged(@Observes AccountSignals.BlockChanged signal) {
        changes.invalidate(Reach.ACCESS);
        changes.invalidate(Reach.LISTS);
    }

    void groupChanged(@Observes GroupSignals.GroupChanged signal) {
        changes.invalidate(Reach.ACCESS);
        changes.invalidate(Reach.LISTS);
    }

    void memberDeleted(@Observes AccountSignals.MemberDeleted signal) {
        changes.invalidate(Reach.ACCESS);
        changes.invalidate(Reach.LISTS);
    }

    void restored(@Observes SiteRestored signal) {
        changes.invalidateAllLocally();
        transactions.run(() -> Stream.of(Reach.values()).forEach(changes::invalidate));
    }

    void joined(@Observes AccountSignals.MemberJoined signal) {
        changes.invalidate(Reach.PAGES);
    }

    void memberChanged(@Observes AccountSignals.MemberChanged signal) {
        changes.invalidate(Reach.ACCESS);
        changes.invalidate(Reach.LISTS);
    }

    void commented(@Observes DiscussionSignals.Commented signal) {
        changes.invalidate(Subject.REACTIONS, signal.comment().entry().id());
    }

    void commentEdited(@Observes DiscussionSignals.CommentEdited signal) {
        changes.invalidate(Subject.REACTIONS, signal.comment().entry().id());
    }

    void commentRemoved(@Observes DiscussionSignals.CommentRemoved signal) {
        changes.invalidate(Subject.REACTIONS, signal.comment().entry().id());
    }

    void liked(@Observes DiscussionSignals.Liked signal) {
        changes.invalidate(Subject.REACTIONS, signal.entry().id());
    }

    void unliked(@Observes DiscussionSignals.Unliked signal) {
        changes.invalidate(Subject.REACTIONS, signal.entry().id());
    }

    void siteChanged(@Observes SiteChanged signal) {
        changes.invalidate(Reach.SITE);
    }
}
