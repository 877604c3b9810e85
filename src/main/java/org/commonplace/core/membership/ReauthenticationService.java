package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.User;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.signin.SignInService;
import org.commonplace.core.totp.TotpService;

/** Checks that a sensitive change comes from an account's owner, and not from someone who has only a session or a token of theirs. */
@ApplicationScoped
public class ReauthenticationService {
    private static final Duration RECENT = Duration.ofMinutes(15);

    @Inject
    SignInService signIn;

    @Inject
    TotpService totp;

    @Inject
    Clock clock;

    public boolean isRecent(Credential credential) {
        return credential
                .signedInAt()
                .filter(time -> clock.instant().isBefore(time.plus(RECENT)))
                .isPresent();
    }

    public User requireRecent(Credential session) {
        if (!isRecent(session)) {
            throw new Refusal.Denied(msg("Nothing was changed. Sign in again first, to confirm that it is you"));
        }
        return session.user();
    }

    /** Whether the account's password, typed into a form, is no proof by itself, and the session is too old to make up for that. */
    public boolean needsNewSignIn(Credential session) {
        return !isRecent(session) && (!session.user().hasPassword() || totp.isEnabledFor(session.user()));
    }

    public void refuseIfNeedsNewSignIn(Credential session) {
        if (needsNewSignIn(session)) {
            requireRecent(session);
        }
    }

    /** For a form that asks for the password, if the account has one. A wrong password is refused together with the other problems. */
    void confirmForm(Credential session, String password, String field, SignInCaller caller, Problems problems) {
        refuseIfNeedsNewSignIn(session);
        if (session.user().hasPassword()) {
            checkPassword(session.user(), password, field, caller, problems);
        }
        problems.refuseIfAny();
    }

    /** For the API, where each sensitive request carries the password, and a code if the account has a second factor. */
    public User confirm(User member, String password, String code, SignInCaller caller) {
        if (!member.hasPassword()) {
            throw new Refusal.Invalid("password", msg("This account has no password. Choose one under Settings first"));
        }
        Problems problems = new Problems();
        checkPassword(member, password, "password", caller, problems);
        problems.refuseIfAny();
        totp.verifyField(member, code);
        return member;
    }

    private void checkPassword(User member, String password, String field, SignInCaller caller, Problems problems) {
        try {
            signIn.authenticate(member.username(), password, caller);
        } catch (Refusal.BadCredentials | Refusal.Invalid wrong) {
            problems.add(field, msg("That is not your current password"));
        }
    }
}
