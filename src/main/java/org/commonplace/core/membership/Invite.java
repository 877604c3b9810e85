package org.commonplace.core.membership;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.jspecify.annotations.Nullable;

/** A link that lets one person sign up. The set-up link is an invite that has no inviter and creates an admin. */
@Entity
@Table(name = "invites")
public class Invite {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private String secretHash;

    private boolean admin;
    private String email;

    @Column(updatable = false)
    private @Nullable Long createdBy;

    private Instant createdAt;
    private Instant expiresAt;

    protected Invite() {}

    Invite(@Nullable User inviter, String email, Instant now) {
        this.email = email;
        secretHash = "";
        admin = inviter == null;
        createdBy = inviter == null ? null : inviter.storedId();
        createdAt = now;
        expiresAt = now;
    }

    /** Generates a new secret and restarts the invite's lifetime. */
    IssuedSecret renew(Instant now) {
        String secret = Secrets.random(128);
        secretHash = Secrets.hash(secret);
        expiresAt = now.plus(Duration.ofDays(7));
        return new IssuedSecret(secret, expiresAt);
    }

    Optional<Long> createdBy() {
        return Optional.ofNullable(createdBy);
    }

    /** Returns the address that the invite was emailed to, or an empty string if an admin shares the link directly. */
    public String email() {
        return email;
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
