package org.commonplace.core.signin;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.crypto.Secrets;

/** Records that a token from {@link SingleUseTokenService} has been used. */
@Entity
@Table(name = "used_tokens")
public class UsedToken {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private String tokenHash;

    @Column(nullable = false)
    private Instant usedAt;

    protected UsedToken() {}

    UsedToken(String token, Instant usedAt) {
        this.tokenHash = Secrets.hash(token);
        this.usedAt = usedAt;
    }
}
