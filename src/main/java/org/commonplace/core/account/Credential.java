package org.commonplace.core.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.crypto.Secrets;

/** A browser session or an API token. Only the hash of its secret is stored. */
@ExtensionApi
@Entity
@Table(name = "credentials")
public class Credential {
    static final Duration SESSION_IDLE_TIME = Duration.ofDays(1);
    static final Duration REMEMBERED_IDLE_TIME = Duration.ofDays(90);

    /** A session secret is never accepted as a token, or a token as a session secret. */
    public enum Kind {
        SESSION,
        TOKEN
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private User user;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    @Column(nullable = false)
    private String secretHash;

    private String label;
    private boolean remembered;
    private Instant createdAt;
    private Instant lastUsedAt;
    private Instant expiresAt;

    protected Credential() {}

    Credential(User user, Kind kind, String secret, String label, Instant now, Duration lifetime) {
        this.user = user;
        this.kind = kind;
        this.secretHash = Secrets.hash(secret);
        this.label = label;
        this.remembered = kind == Kind.SESSION && lifetime.equals(REMEMBERED_IDLE_TIME);
        this.createdAt = now;
        this.lastUsedAt = now;
        this.expiresAt = now.plus(lifetime);
    }

    /** Each use extends a session. A token's expiry time is fixed. */
    Instant expiryIfUsedAt(Instant now) {
        Instant idleLimit = now.plus(remembered ? REMEMBERED_IDLE_TIME : SESSION_IDLE_TIME);
        return kind == Kind.SESSION && idleLimit.isAfter(expiresAt) ? idleLimit : expiresAt;
    }

    public long id() {
        return id;
    }

    public User user() {
        return user;
    }

    public String label() {
        return label;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Instant lastUsedAt() {
        return lastUsedAt;
    }

    public Instant expiresAt() {
        return expiresAt;
    }
}
