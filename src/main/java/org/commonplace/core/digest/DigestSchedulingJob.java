package org.commonplace.core.digest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.commonplace.core.job.JobHandler;

/** Queues an email job for each member whose digest is due. */
@ApplicationScoped
public class DigestSchedulingJob implements JobHandler {
    @Inject
    DigestService digests;

    @Override
    public String type() {
        return "digest.schedule";
    }

    @Override
    public Optional<Duration> interval() {
        return Optional.of(Duration.ofMinutes(10));
    }

    @Override
    public void run(String unused) {
        digests.membersDue().forEach(digests::queueIfDue);
    }
}
