package org.commonplace.core.discussion;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;

/** One member's like of one entry. */
@Entity
@Table(name = "likes")
public class EntryLike {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long entryId;

    @Column(nullable = false)
    private long userId;

    @Column(nullable = false)
    private Instant createdAt;

    protected EntryLike() {}

    EntryLike(Entry entry, User member, Instant now) {
        this.entryId = entry.id();
        this.userId = member.id();
        this.createdAt = now;
    }
}
