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
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.crypto.Secrets;
import org.jspecify.annotations.Nullable;

/** A browser session or an API token. Only the hash of its secret is stored. */
@ExtensionApi
@Entity
@Table(name = "credentials")
public class Credential {
    static final Duration SESSION_IDLE_TIME = Duration.ofDays(1);
    static final Duration REMEMBERED_IDLE_TIME = Duration.ofDays(90);

    /** The longest that browsers keep a cookie. A session ends then, however often it is used. */
    @Internal
    public static final Duration MAX_SESSION_AGE = Duration.ofDays(400);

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

    /** When a session's member last proved who they are, with every factor that the account has now. A token has no such time. */
    private @Nullable Instant signedInAt;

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

    /** Each use extends a session, up to its maximum age. A token's expiry time is fixed. */
    Instant expiryIfUsedAt(Instant now) {
        Instant idleLimit = now.plus(remembered ? REMEMBERED_IDLE_TIME : SESSION_IDLE_TIME);
        Instant ageLimit = createdAt.plus(MAX_SESSION_AGE);
        Instant limit = idleLimit.isBefore(ageLimit) ? idleLimit : ageLimit;
        return isSession() && limit.isAfter(expiresAt) ? limit : expiresAt;
    }

    void setSignedInAt(@Nullable Instant time) {
        signedInAt = time;
    }

    @Internal
    public Optional<Instant> signedInAt() {
        return Optional.ofNullable(signedInAt);
    }

    private boolean isSession() {
        return kind == Kind.SESSION;
    }

    @Internal
    public boolean isRemembered() {
        return remembered;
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
