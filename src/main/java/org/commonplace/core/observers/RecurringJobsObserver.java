package org.commonplace.core.observers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.commonplace.core.backup.SiteRestored;
import org.commonplace.core.job.JobWorker;

/** Schedules the recurring jobs after a restore, because a backup from an older release lacks those that were added later. */
@ApplicationScoped
public class RecurringJobsObserver {
    void onSiteRestored(@Observes SiteRestored signal, JobWorker worker) {
        worker.scheduleRecurringJobs();
    }
}
