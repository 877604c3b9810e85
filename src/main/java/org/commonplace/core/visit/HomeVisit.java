package org.commonplace.core.visit;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.account.User;

/** A member's last two visits to the home page. It has the member's id. */
@Entity
@Table(name = "home_visits")
public class HomeVisit {
    @Id
    private long id;

    private Instant previousAt;
    private Instant latestAt;

    protected HomeVisit() {}

    HomeVisit(User member) {
        id = member.id();
        previousAt = member.createdAt();
        latestAt = member.createdAt();
    }

    void advance(Instant now) {
        previousAt = latestAt;
        latestAt = now;
    }

    Instant previousAt() {
        return previousAt;
    }
}
