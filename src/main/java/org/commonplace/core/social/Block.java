package org.commonplace.core.social;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Cursor;

/** Records that one member has blocked another. */
@Entity
@Table(name = "blocks")
public class Block {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long blockerId;

    @ManyToOne(optional = false)
    private User blocked;

    private Instant createdAt;

    protected Block() {}

    Block(User blocker, User blocked, Instant now) {
        this.blockerId = blocker.id();
        this.blocked = blocked;
        this.createdAt = now;
    }

    public User blocked() {
        return blocked;
    }

    Cursor cursor() {
        return new Cursor(createdAt, id);
    }
}
