package org.commonplace.core.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.commonplace.core.entry.EntrySignals.EntryChanged;
import org.commonplace.core.entry.EntrySignals.EntryDeleted;
import org.commonplace.core.entry.EntrySignals.EntryPublished;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;

/** Fires {@code EntryPublished} when an edit publishes an entry, or when its scheduled time comes. The entry becomes visible without this job. */
@ApplicationScoped
@Transactional
public class PublishEntryJob implements JobHandler {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    VisibilityRule rule;

    @Inject
    Jobs jobs;

    @Inject
    Clock clock;

    @Inject
    Event<EntryPublished> published;

    @Override
    public String type() {
        return "entry.publish";
    }

    void onEntryChanged(@Observes EntryChanged change) {
        Entry entry = change.entry();
        if (entry.version() > 1) {
            jobs.cancel(type(), entry.id());
        }
        announceOrSchedule(entry);
    }

    void onEntryDeleted(@Observes EntryDeleted deletion) {
        jobs.cancel(type(), deletion.entry().id());
    }

    void onEntryTrashed(@Observes EntrySignals.EntryTrashed trashed) {
        jobs.cancel(type(), trashed.entry().id());
    }

    void onEntryRestored(@Observes EntrySignals.EntryRestored restored) {
        if (!restored.entry().isAnnounced()) {
            announceOrSchedule(restored.entry());
        }
    }

    private void announceOrSchedule(Entry entry) {
        if (announce(entry) == Status.SCHEDULED) {
            jobs.addAt(entry.date(), type(), entry.id());
        }
    }

    /** The entry may have been deleted, unpublished or rescheduled since a worker claimed the job. */
    @Override
    public void run(String entryId) {
        entries.lock(Long.parseLong(entryId))
                .filter(entry -> !entry.isInTrash())
                .ifPresent(this::announce);
    }

    private Status announce(Entry entry) {
        Status status = entry.status(clock.instant());
        boolean newlyPublished = status == Status.PUBLISHED && !entry.isAnnounced();
        entry.setAnnounced(status == Status.PUBLISHED);
        if (newlyPublished && rule.isInStream(entry)) {
            published.fire(new EntryPublished(entry, em.find(EntryText.class, entry.id())));
        }
        return status;
    }
}
