package org.commonplace.core.membership;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import org.commonplace.core.Problems;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.signin.PasswordHasher;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.signin.SignInMethodChanged;
import org.commonplace.core.store.TransactionRunner;

/** Changes the password or email address, or deletes the account. Each needs proof of who is asking, to prevent an account takeover. */
@ApplicationScoped
public class AccountSecurityService {
    @Inject
    ReauthenticationService reauthentication;

    @Inject
    UserService users;

    @Inject
    PasswordHasher passwords;

    @Inject
    CredentialService credentials;

    @Inject
    TransactionRunner transactions;

    @Inject
    AccountRecoveryService recovery;

    @Inject
    AccountLinkService links;

    @Inject
    MemberAdministration memberAdministration;

    @Inject
    Event<SignInMethodChanged> changed;

    /** Revokes every session and token except the one in use, and returns the updated member. */
    public User changePassword(Credential inUse, String current, String replacement, SignInCaller caller) {
        Problems problems = new Problems();
        AccountValidator.checkPassword(replacement, "new_password", problems);
        reauthentication.confirmForm(inUse, current, "current_password", caller, problems);
        String hash = passwords.hash(replacement);
        return transactions.call(() -> {
            User user = users.lockAndRecheckAccess(inUse.user());
            changed.fire(SignInMethodChanged.newPasswordOf(user));
            user.changePassword(hash);
            credentials.revokeAllBut(inUse);
            return user;
        });
    }

    /** Returns whether a link to confirm the address is on its way. */
    public boolean changeEmail(Credential session, String email, String password, SignInCaller caller) {
        Problems problems = new Problems();
        AccountValidator.checkEmail(email.strip(), problems);
        reauthentication.confirmForm(session, password, "password", caller, problems);
        return transactions.call(() -> {
            User before = session.user();
            User after = users.changeEmail(before, email.strip());
            // Otherwise an intruder could change the address first, and the owner would hear of nothing that follows.
            if (before.isEmailVerified() && !after.isEmailVerified()) {
                changed.fire(new SignInMethodChanged(before, SignInMethodChanged.Change.EMAIL_CHANGED));
            }
            links.expireAllFor(after);
            return recovery.queueVerificationEmail(after);
        });
    }

    public void deleteAccount(Credential session, String password, SignInCaller caller) {
        reauthentication.confirmForm(session, password, "password", caller, new Problems());
        memberAdministration.delete(session.user(), session.user());
    }
}
