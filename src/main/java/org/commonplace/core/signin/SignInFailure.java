package org.commonplace.core.signin;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A failed sign-in. The account and caller are hashed, because people sometimes type a password into the name field. */
@Entity
@Table(name = "sign_in_failures")
public class SignInFailure {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String account;

    @Column(nullable = false)
    private String caller;

    private Instant failedAt;

    protected SignInFailure() {}

    SignInFailure(String account, String caller, Instant failedAt) {
        this.account = account;
        this.caller = caller;
        this.failedAt = failedAt;
    }

    String account() {
        return account;
    }

    Instant failedAt() {
        return failedAt;
    }
}
