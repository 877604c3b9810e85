package org.commonplace.core.backup.schedule;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.JobLane;

/** Makes the scheduled backup when it is due, and tries again every hour after a failure. */
@ApplicationScoped
public class NightlyBackupJob implements JobHandler {
    static final String TYPE = "backup.nightly";

    @Inject
    ScheduledBackupService backups;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public Optional<Duration> interval() {
        return Optional.of(Duration.ofHours(1));
    }

    @Override
    public JobLane lane() {
        return JobLane.LONG;
    }

    @Override
    public void run(String unused) {
        backups.runIfDue();
    }
}
