package org.commonplace.core.observers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.commonplace.core.discussion.DiscussionSignals;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.store.DiskSpaceGuard;

/** Rejects new entries and comments when the disk is nearly full. */
@ApplicationScoped
public class DiskSpaceObserver {
    @Inject
    DiskSpaceGuard diskSpace;

    /** Checks only new entries. An edit may use the reserved space, so that an author can always retract something. */
    void onEntryChanged(@Observes EntrySignals.EntryChanged signal) {
        if (signal.entry().version() == 1) {
            diskSpace.requireSpaceForDatabase();
        }
    }

    void onCommented(@Observes DiscussionSignals.Commented signal) {
        diskSpace.requireSpaceForDatabase();
    }
}
