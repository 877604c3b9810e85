package org.commonplace.core.membership;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.group.GroupIds;
import org.jspecify.annotations.Nullable;

/** A link that lets one or more people sign up. The set-up link is an invite that has no inviter and creates an admin. */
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

    private String label;
    private int uses;

    @Column(updatable = false)
    private int usesLeft;

    private String groupLine;

    @Column(updatable = false)
    private @Nullable Long createdBy;

    private Instant createdAt;
    private Instant expiresAt;

    protected Invite() {}

    Invite(@Nullable User inviter, String email, InviteService.Terms terms, Instant now) {
        label = terms.label();
        uses = Math.toIntExact(terms.uses());
        usesLeft = uses;
        groupLine = GroupIds.format(terms.groupIds());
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

    /** Returns the note that tells admins who the link is for. Invitees do not see it. */
    public String label() {
        return label;
    }

    public int uses() {
        return uses;
    }

    public int usesLeft() {
        return usesLeft;
    }

    public List<Long> groupIds() {
        return GroupIds.parse(groupLine);
    }
}
