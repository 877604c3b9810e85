package org.commonplace.core.kind;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.commonplace.core.Problems;
import org.commonplace.core.entry.Status;
import org.jspecify.annotations.Nullable;

/** Turns the status and time that an author asks for into a publishing time. */
public final class PublishTimeResolver {
    private static final String FIELD = "publish_at";
    private static final Instant EARLIEST = Instant.parse("1600-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

    /** A time that was in the future when it was typed may have passed by the time it arrives. */
    private static final Duration GRACE_PERIOD = Duration.ofMinutes(1);

    private PublishTimeResolver() {}

    /**
     * Returns the publishing time, or null for a draft.
     *
     * @param status null to derive the status from the time
     * @param requested null to keep the entry's publishing time; if it has none, publishing means now
     * @param current the entry's publishing time before this change
     */
    public static @Nullable Instant resolve(
            @Nullable Status status,
            @Nullable Instant requested,
            @Nullable Instant current,
            Instant now,
            Problems problems) {
        Instant time = requested == null ? current : requested.truncatedTo(ChronoUnit.MILLIS);
        boolean changed = !Objects.equals(time, current);
        if (status == Status.DRAFT) {
            return null;
        }
        if (time == null) {
            problems.check(status != Status.SCHEDULED, FIELD, msg("A scheduled entry needs a time for publishing"));
            return status == null ? null : now;
        }
        problems.check(
                !time.isBefore(EARLIEST) && time.isBefore(LATEST),
                FIELD,
                msg("The publishing time must be between the years 1600 and 9999"));
        if (status == Status.SCHEDULED) {
            // An unchanged time may have passed between a client's GET and its PUT.
            boolean resubmitted = requested != null && !changed;
            problems.check(
                    resubmitted || time.isAfter(now.minus(GRACE_PERIOD)),
                    FIELD,
                    msg("A scheduled entry needs a time in the future"));
        }
        if (status == Status.PUBLISHED && time.isAfter(now)) {
            problems.check(
                    !changed || time.isBefore(now.plus(GRACE_PERIOD)),
                    FIELD,
                    msg("A time in the future needs the status 'scheduled'"));
            return now;
        }
        return time;
    }
}
