package org.commonplace.core.job;

import java.time.Duration;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Runs the background jobs of one type. Every CDI bean that implements it is discovered. A job is retried if it throws, and runs twice
 * if its node crashes before the job is marked as done. It runs outside any request or transaction, and must open a
 * transaction even to read, because Payara closes the entity manager that it gives to a task without one.
 */
@ExtensionApi
public interface JobHandler {
    /** Returns the job type. It is stored in the database, so it must never change. */
    String type();

    /** Receives the subject that was passed to {@link Jobs#add}. It is usually an id, whose row may no longer exist. */
    void run(String subject);

    /** Returns the delay between runs of a recurring job. A recurring job is scheduled automatically. */
    default Optional<Duration> interval() {
        return Optional.empty();
    }

    /** Whether a run can take minutes. Slow jobs run one at a time beside the others, so that they never delay mail. */
    default boolean isSlow() {
        return false;
    }

    @Internal
    default JobLane lane() {
        return isSlow() ? JobLane.SLOW : JobLane.QUICK;
    }

    /** A permanent failure, which is not retried automatically. The job is kept so that an admin can retry it. */
    final class Hopeless extends RuntimeException {
        public Hopeless(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }
}
