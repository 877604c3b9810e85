package org.commonplace.core.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.commonplace.core.Secrets;
import org.jspecify.annotations.Nullable;

/** A link that lets one person sign up. The set-up link is an invite for an admin, from nobody. */
@Entity
@Table(name = "invites")
public class Invite {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private String secretHash;

    private boolean admin;

    @Column(updatable = false)
    private @Nullable Long createdBy;

    private Instant createdAt;
    private Instant expiresAt;

    protected Invite() {}

    Invite(String secret, @Nullable User inviter, Instant now) {
        secretHash = Secrets.hash(secret);
        admin = inviter == null;
        createdBy = inviter == null ? null : inviter.id();
        createdAt = now;
        expiresAt = now.plus(Duration.ofDays(7));
    }

    public long id() {
        return id;
    }

    public boolean isForAdmin() {
        return admin;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Instant expiresAt() {
        return expiresAt;
    }
}
