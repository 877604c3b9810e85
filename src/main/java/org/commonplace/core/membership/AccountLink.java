package org.commonplace.core.membership;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.jspecify.annotations.Nullable;

/** A link that resets a password, verifies an email address or signs in. Only the hash of its secret is stored. */
@Entity
@Table(name = "account_links")
public class AccountLink {
    /** A link is valid only for the purpose that it was issued for. */
    public enum Purpose {
        RESET,
        VERIFY,
        SIGN_IN
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long userId;

    /** The admin who issued the link, or null if it was emailed or issued by the operator. */
    @Column(updatable = false)
    private @Nullable Long issuedBy;

    @Enumerated(EnumType.STRING)
    private Purpose purpose;

    @Column(nullable = false)
    private String secretHash;

    /** A hash of the email address and, for a link that gives access, the password hash. A new password therefore invalidates those links. */
    private String stamp;

    @Column(nullable = false)
    private Instant createdAt;

    @Column(nullable = false)
    private Instant expiresAt;

    protected AccountLink() {}

    AccountLink(User user, Purpose purpose, IssuedSecret secret, @Nullable User admin, Instant now) {
        this.issuedBy = admin == null ? null : admin.storedId();
        this.userId = user.id();
        this.purpose = purpose;
        this.secretHash = Secrets.hash(secret.secret());
        this.stamp = stamp(user, purpose);
        this.createdAt = now;
        this.expiresAt = secret.expiresAt();
    }

    long userId() {
        return userId;
    }

    boolean isValidFor(User user) {
        return !user.isDisabled() && stamp.equals(stamp(user, purpose));
    }

    private static String stamp(User user, Purpose purpose) {
        return Secrets.hash(AccountValidator.normalize(user.email())
                + (purpose != Purpose.VERIFY ? " " + user.passwordHash() : ""));
    }
}
