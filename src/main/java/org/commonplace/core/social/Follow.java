package org.commonplace.core.social;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Cursor;

/** Records that one member follows another. The follower can see {@code followers} entries only after being accepted. */
@Entity
@Table(name = "follows")
public class Follow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private User follower;

    @ManyToOne(optional = false)
    private User followed;

    private boolean accepted;
    private Instant createdAt;

    protected Follow() {}

    Follow(User follower, User followed, Instant now) {
        this.follower = follower;
        this.followed = followed;
        this.createdAt = now;
    }

    void accept() {
        accepted = true;
    }

    public User follower() {
        return follower;
    }

    public User followed() {
        return followed;
    }

    public boolean isAccepted() {
        return accepted;
    }

    Cursor cursor() {
        return new Cursor(createdAt, id);
    }
}
