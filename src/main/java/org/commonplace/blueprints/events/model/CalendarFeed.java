package org.commonplace.blueprints.events.model;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.commonplace.core.account.User;

/** The secret in the address of a member's calendar feed. It is stored as it is, so that the member can look the address up again. */
@Entity
@Table(name = "calendar_feeds")
public class CalendarFeed {
    /** The member's id. */
    @Id
    private long id;

    private UUID token;

    protected CalendarFeed() {}

    CalendarFeed(User member) {
        this.id = member.id();
        this.token = UUID.randomUUID();
    }

    UUID token() {
        return token;
    }
}
