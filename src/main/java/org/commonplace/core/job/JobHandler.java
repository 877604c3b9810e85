package org.commonplace.core.job;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Does the jobs of one type. Any CDI bean of this type is found. A job is tried again if it throws, and runs twice
 * if its node dies between the work and the record of it. It runs outside any request or transaction, and must open a
 * transaction even to read, because Payara closes the entity manager that it lends to a task without one.
 */
public interface JobHandler {
    /** It is stored, so it never changes. */
    String type();

    /** Takes what {@link Jobs#add} was given: usually an id, which may no longer exist. */
    void run(String subject);

    /** For a routine, which nobody adds: how long it rests between runs. */
    default Optional<Duration> interval() {
        return Optional.empty();
    }

    /** A failure that waiting will not mend. The job is kept for an admin to retry. */
    final class Hopeless extends RuntimeException {
        public Hopeless(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }
}
