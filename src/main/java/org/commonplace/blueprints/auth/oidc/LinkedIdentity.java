package org.commonplace.blueprints.auth.oidc;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.account.User;

/** A person at an OpenID provider who can sign in to an account. The issuer and the subject identify them; the label is only shown. */
@Entity
@Table(name = "linked_identities")
public class LinkedIdentity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long userId;
    private String issuer;
    private String subject;
    private String label;
    private Instant createdAt;

    protected LinkedIdentity() {}

    LinkedIdentity(User member, ProviderIdentity identity, Instant now) {
        this.userId = member.id();
        this.issuer = identity.issuer();
        this.subject = identity.subject();
        this.label = identity.label();
        this.createdAt = now;
    }

    long userId() {
        return userId;
    }

    public long id() {
        return id;
    }

    public String issuer() {
        return issuer;
    }

    public String subject() {
        return subject;
    }

    public String label() {
        return label;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
