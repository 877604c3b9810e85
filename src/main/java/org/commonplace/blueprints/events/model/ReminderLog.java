package org.commonplace.blueprints.events.model;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.entry.Entry;

/** How far an event's reminders have been sent. It changes in the transaction that sends them, so that none is sent twice. */
@Entity
@Table(name = "event_reminders")
public class ReminderLog {
    @Id
    private long id;

    private Instant sentUntil;

    protected ReminderLog() {}

    ReminderLog(Entry entry, Instant sentUntil) {
        this.id = entry.id();
        this.sentUntil = sentUntil;
    }

    Instant sentUntil() {
        return sentUntil;
    }

    void advanceTo(Instant time) {
        sentUntil = time;
    }
}
