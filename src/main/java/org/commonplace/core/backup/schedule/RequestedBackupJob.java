package org.commonplace.core.backup.schedule;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.JobLane;

/** Makes a backup that an admin has asked for, ahead of the schedule. */
@ApplicationScoped
public class RequestedBackupJob implements JobHandler {
    static final String TYPE = "backup.requested";

    @Inject
    ScheduledBackupService backups;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public JobLane lane() {
        return JobLane.LONG;
    }

    @Override
    public void run(String unused) {
        backups.runIfEnabled();
    }
}
