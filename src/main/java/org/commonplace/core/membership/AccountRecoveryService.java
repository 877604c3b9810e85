package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.signin.PasswordHasher;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.signin.SignInMethodChanged;
import org.commonplace.core.signin.SignInRateLimiter;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.totp.TotpService;

/** Resets forgotten passwords and verifies email addresses. */
@ApplicationScoped
public class AccountRecoveryService {
    @Inject
    Event<SignInMethodChanged> methodChanged;

    @Inject
    AccountLinkService links;

    @Inject
    PasswordHasher passwords;

    @Inject
    CredentialService credentials;

    @Inject
    SignInRateLimiter rateLimiter;

    @Inject
    Signer signer;

    @Inject
    Mailer mailer;

    @Inject
    Jobs jobs;

    @Inject
    Event<AccountSignals.MemberChanged> changed;

    @Inject
    TransactionRunner transactions;

    @Inject
    TotpService totp;

    /** Does the same work for every address, so that neither the response nor its timing reveals who is a member. */
    public void requestReset(String email, SignInCaller caller) {
        checkLinkRequest(email, caller, "reset", msg("Too many reset links have been asked for"));
        jobs.add(AccountEmailSender.ResetEmailJob.TYPE, email.strip());
    }

    /** Checks an anonymous visitor's request for an emailed link, and counts it towards their rate limit for that purpose. */
    void checkLinkRequest(String email, SignInCaller caller, String purpose, Message tooMany) {
        mailer.requireAvailable();
        Problems problems = new Problems();
        AccountValidator.checkEmail(email.strip(), problems);
        problems.refuseIfAny();
        rateLimiter.checkAndRecord(signer.sign(purpose, caller.network()), tooMany);
    }

    /** Returns the member whom the link is for, with their row locked. Rejects an invalid link. */
    public User validateResetLink(String secret) {
        return links.lockUserOf(AccountLink.Purpose.RESET, secret);
    }

    /**
     * Revokes every session and token, because someone who knew the old password may hold one. Only the operator can do without the code
     * of the account's second factor, which the next sign-in still asks for.
     */
    public User reset(Viewer caller, String secret, String password, String code) {
        User member = validateResetLink(secret);
        Problems problems = new Problems();
        AccountValidator.checkPassword(password, "password", problems);
        problems.refuseIfAny();
        if (caller.user().filter(User::isOperator).isEmpty()) {
            totp.verify(member, code);
        }
        String hash = passwords.hash(password);
        return transactions.call(() -> {
            User user = validateResetLink(secret);
            methodChanged.fire(SignInMethodChanged.newPasswordOf(user));
            user.changePassword(hash);
            credentials.revokeAll(user);
            return user;
        });
    }

    public void requestVerification(User user) {
        mailer.requireAvailable();
        if (links.isRateLimited(user, AccountLink.Purpose.VERIFY)) {
            throw new Refusal.Throttled(msg("Several links have been sent already"), Duration.ofHours(1));
        }
        queueVerificationEmail(user);
    }

    @Transactional
    public User verify(String secret) {
        User user = links.lockUserOf(AccountLink.Purpose.VERIFY, secret);
        user.verifyEmail();
        changed.fire(new AccountSignals.MemberChanged(user));
        return user;
    }

    /** Returns whether an email was queued. */
    boolean queueVerificationEmail(User user) {
        boolean isNeeded = mailer.isAvailable() && !user.isEmailVerified() && user.canReceiveEmail();
        if (isNeeded) {
            // Cancelling first keeps only one email queued, even after repeated requests while the mail server is down.
            transactions.run(() -> {
                jobs.cancel(AccountEmailSender.VerificationEmailJob.TYPE, user.id());
                jobs.add(AccountEmailSender.VerificationEmailJob.TYPE, user.id());
            });
        }
        return isNeeded;
    }
}
