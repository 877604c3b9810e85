package org.commonplace.blueprints.events.schedule;

import java.time.LocalDate;
import java.util.Comparator;

/**
 * One date of an event.
 *
 * @param date the day that the repeat rule gives it. It identifies the occurrence, also after a move to another day
 */
public record Occurrence(LocalDate date, TimeSpan time, State state) {
    public static final Comparator<Occurrence> SOONEST_FIRST = Comparator.comparing(
                    (Occurrence each) -> each.time().start().toInstant())
            .thenComparing(Occurrence::date);

    public enum State {
        PLANNED,
        MOVED,
        CANCELLED
    }

    public boolean isCancelled() {
        return state == State.CANCELLED;
    }
}
