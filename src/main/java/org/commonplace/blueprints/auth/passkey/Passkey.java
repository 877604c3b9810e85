package org.commonplace.blueprints.auth.passkey;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.jspecify.annotations.Nullable;

/** The public half of a member's passkey. */
@Entity
@Table(name = "passkeys")
public class Passkey {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long userId;
    private String name;

    /** The relying party's id. Browsers offer a passkey only to the host that it was made for. */
    private String host;

    private String credentialId;

    /** WebAuthn's attested credential data, which holds the public key. */
    private byte[] credentialData;

    private long signCount;
    private Instant createdAt;
    private @Nullable Instant lastUsedAt;

    protected Passkey() {}

    Passkey(User member, String name, String host, WebAuthnResponse.Registration registration, Instant now) {
        this.userId = member.id();
        this.name = name;
        this.host = host;
        this.credentialId = registration.credentialId();
        this.credentialData = registration.credentialData();
        this.signCount = registration.signCount();
        this.createdAt = now;
    }

    void rename(String newName) {
        name = newName;
    }

    void recordUse(long newSignCount, Instant now) {
        signCount = newSignCount;
        lastUsedAt = now;
    }

    long userId() {
        return userId;
    }

    String credentialId() {
        return credentialId;
    }

    byte[] credentialData() {
        return credentialData;
    }

    long signCount() {
        return signCount;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String host() {
        return host;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Optional<Instant> lastUsedAt() {
        return Optional.ofNullable(lastUsedAt);
    }
}
