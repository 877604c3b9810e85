package org.commonplace.core.totp;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.commonplace.core.account.User;

/** A member's authenticator app, with its recovery codes. Its id is the member's, whose row is locked for every change. */
@Entity
@Table(name = "totp_setups")
public class TotpSetup {
    private static final Duration PENDING_LIFETIME = Duration.ofHours(1);
    private static final int MAX_PENDING_TRIES = 10;
    private static final Duration INITIAL_DELAY = Duration.ofSeconds(15);
    private static final Duration MAX_DELAY = Duration.ofHours(4);

    @Id
    private long id;

    /** It is empty until the first app is confirmed. */
    private String secret = "";

    /** The time step of the last code that was accepted. Neither that code nor an earlier one is accepted again. */
    private long lastStep;

    /** The hashes of the unused recovery codes, with spaces between them. */
    private String recoveryHashes = "";

    /** The number of wrong codes since the last right one. */
    private int failures;

    private Instant failedAt = Instant.EPOCH;

    /** The secret of an app that is being set up. The earlier app works until this one has given a right code. */
    private String pendingSecret = "";

    private Instant pendingSince = Instant.EPOCH;

    private int pendingTries;

    protected TotpSetup() {}

    TotpSetup(User member) {
        this.id = member.id();
    }

    boolean isEnabled() {
        return !secret.isEmpty();
    }

    void startPending(String newSecret, Instant now) {
        pendingSecret = newSecret;
        pendingSince = now;
        pendingTries = 0;
    }

    Optional<String> pendingSecret(Instant now) {
        return Optional.of(pendingSecret)
                .filter(pending -> !pending.isEmpty()
                        && pendingTries < MAX_PENDING_TRIES
                        && now.isBefore(pendingSince.plus(PENDING_LIFETIME)));
    }

    /** The tries are limited, because a right guess would give the recovery codes to whoever has a session or a token. */
    boolean confirmPending(String typed, Instant now) {
        pendingTries++;
        OptionalLong step = Totp.findStep(pendingSecret, Totp.normalize(typed), now);
        if (step.isEmpty()) {
            return false;
        }
        secret = pendingSecret;
        pendingSecret = "";
        lastStep = step.getAsLong();
        failures = 0;
        return true;
    }

    boolean useCode(String typed, Instant now) {
        long step = Totp.findStep(secret, Totp.normalize(typed), now).orElse(0);
        if (step <= lastStep) {
            return false;
        }
        lastStep = step;
        failures = 0;
        return true;
    }

    List<String> replaceRecoveryCodes() {
        List<String> codes = RecoveryCodes.generate();
        recoveryHashes = codes.stream().map(RecoveryCodes::hash).collect(joining(" "));
        return codes;
    }

    boolean useRecoveryCode(String typed) {
        List<String> hashes = new ArrayList<>(recoveryHashes());
        if (!hashes.remove(RecoveryCodes.hash(typed))) {
            return false;
        }
        recoveryHashes = String.join(" ", hashes);
        failures = 0;
        return true;
    }

    List<String> recoveryHashes() {
        return recoveryHashes.isEmpty() ? List.of() : List.of(recoveryHashes.split(" "));
    }

    /** Returns the number of wrong codes in a row. */
    int recordFailure(Instant now) {
        failedAt = now;
        return ++failures;
    }

    Instant nextAttemptAt(int allowedFailures) {
        if (failures < allowedFailures) {
            return Instant.EPOCH;
        }
        Duration delay = INITIAL_DELAY.multipliedBy(1L << Math.min(failures - allowedFailures, 20));
        return failedAt.plus(delay.compareTo(MAX_DELAY) < 0 ? delay : MAX_DELAY);
    }
}
