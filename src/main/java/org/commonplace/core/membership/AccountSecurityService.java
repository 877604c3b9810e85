package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.signin.PasswordHasher;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.signin.SignInService;
import org.commonplace.core.store.TransactionRunner;

/** Changes the password or email address, or deletes the account. Each needs the current password, to prevent an account takeover. */
@ApplicationScoped
public class AccountSecurityService {
    @Inject
    SignInService signIn;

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

    /** Revokes every session and token except the one in use, and returns the updated member. */
    public User changePassword(Credential inUse, String current, String replacement, SignInCaller caller) {
        Problems problems = new Problems();
        AccountValidator.checkPassword(replacement, "new_password", problems);
        confirmPassword(inUse.user(), current, "current_password", caller, problems);
        String hash = passwords.hash(replacement);
        return transactions.call(() -> {
            User user = users.lockAndRecheckAccess(inUse.user());
            user.changePassword(hash);
            credentials.revokeAllBut(inUse);
            return user;
        });
    }

    public void changeEmail(User user, String email, String password, SignInCaller caller) {
        Problems problems = new Problems();
        AccountValidator.checkEmail(email.strip(), problems);
        confirmPassword(user, password, "password", caller, problems);
        transactions.run(() -> {
            User changed = users.changeEmail(user, email.strip());
            links.expireAllFor(changed);
            recovery.queueVerificationEmail(changed);
        });
    }

    public void deleteAccount(User user, String password, SignInCaller caller) {
        confirmPassword(user, password, "password", caller, new Problems());
        memberAdministration.delete(user, user);
    }

    private void confirmPassword(User user, String password, String field, SignInCaller caller, Problems problems) {
        try {
            signIn.authenticate(user.username(), password, caller);
        } catch (Refusal.BadCredentials | Refusal.Invalid wrong) {
            problems.add(field, msg("That is not your current password"));
        }
        problems.refuseIfAny();
    }
}
