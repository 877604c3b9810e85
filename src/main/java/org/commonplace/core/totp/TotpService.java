package org.commonplace.core.totp;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.signin.SignInMethodChanged;
import org.commonplace.core.signin.SignInMethodChanged.Change;
import org.commonplace.core.store.TransactionRunner;

/** Checks a member's second factor, and limits the rate of guesses on their account. */
@ApplicationScoped
public class TotpService {
    /** Six digits are few, so this limit holds even where failed sign-ins have none. */
    private static final int MAX_ALLOWED_FAILURES = 10;

    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @Inject
    Event<SignInMethodChanged> changed;

    @Inject
    TransactionRunner transactions;

    public boolean isEnabledFor(User member) {
        return findEnabled(member).isPresent();
    }

    public int countRecoveryCodes(User member) {
        return findEnabled(member).map(setup -> setup.recoveryHashes().size()).orElse(0);
    }

    /**
     * Uses up a code from the member's app, or a recovery code. A member without a second factor needs none. It refuses to run in a
     * transaction, because the caller's rollback would erase a wrong guess from the count.
     */
    @Transactional(Transactional.TxType.NEVER)
    public void verify(User member, String code) {
        if (!isEnabledFor(member)) {
            return;
        }
        if (Totp.normalize(code).isEmpty()) {
            throw new Refusal.CodeRequired();
        }
        if (!transactions.call(() -> attempt(member, code))) {
            throw new Refusal.BadCredentials(msg("That code is not right, or has been used already"));
        }
    }

    /** Like {@link #verify}, for a form that has other fields too. */
    public void verifyField(User member, String code) {
        try {
            verify(member, code);
        } catch (Refusal.BadCredentials | Refusal.CodeRequired refusal) {
            throw new Refusal.Invalid("code", refusal.text());
        }
    }

    /** A recovery code cannot be guessed, so it works during a wait too. Otherwise whoever knows the password could lock the owner out. */
    private boolean attempt(User member, String code) {
        User locked = users.lockAndRecheckAccess(member);
        TotpSetup setup = findEnabled(locked).orElseThrow(Refusal.BadCredentials::new);
        if (setup.useRecoveryCode(code)) {
            changed.fire(new SignInMethodChanged(locked, Change.RECOVERY_CODE_USED));
            return true;
        }

        Instant now = clock.instant();
        int allowed = limits.failedSignIns() == 0
                ? MAX_ALLOWED_FAILURES
                : Math.min(limits.failedSignIns(), MAX_ALLOWED_FAILURES);
        Instant until = setup.nextAttemptAt(allowed);
        if (until.isAfter(now)) {
            throw new Refusal.Throttled(
                    msg("Too many wrong codes, so for now only a recovery code works"), Duration.between(now, until));
        }
        if (setup.useCode(code, now)) {
            return true;
        }
        if (setup.recordFailure(now) == allowed) {
            changed.fire(new SignInMethodChanged(locked, Change.CODES_GUESSED));
        }
        return false;
    }

    Optional<TotpSetup> findEnabled(User member) {
        return Optional.ofNullable(em.find(TotpSetup.class, member.id())).filter(TotpSetup::isEnabled);
    }
}
