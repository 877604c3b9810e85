package org.commonplace.blueprints.projects;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** Chooses the wait at a rate limit for which GitHub names no time. GitHub asks for a minute at first, and then for exponential backoff. */
final class RateLimitBackoff {
    private static final Duration FIRST_WAIT = Duration.ofMinutes(1);
    private static final Duration MAX_WAIT = Duration.ofHours(1);

    /** A successful request does not reset the wait, because the next request of the same sync may still be refused. */
    private static final Duration RESET_AFTER = Duration.ofMinutes(10);

    private Duration wait = FIRST_WAIT;
    private Instant waitEnds = Instant.EPOCH;

    synchronized Duration next(Instant now) {
        wait = now.isAfter(waitEnds.plus(RESET_AFTER))
                ? FIRST_WAIT
                : Collections.min(List.of(wait.multipliedBy(2), MAX_WAIT));
        waitEnds = now.plus(wait);
        return wait;
    }
}
