package org.commonplace.blueprints.events.model;

import org.commonplace.blueprints.events.schedule.Occurrence;

/** The CDI events of this blueprint. Each is fired inside the transaction that causes it, while the entry is locked. */
final class EventSignals {
    private EventSignals() {}

    record EventCreated(Event event) {}

    record EventEdited(Event before, Event after) {}

    /** One date was moved, cancelled or put back. */
    record OccurrenceChanged(Event event, Occurrence before, Occurrence after) {}
}
