package org.commonplace.core.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.store.Transactions;

/** Changes the password or email address, or deletes the account. Each needs the current password, to prevent an account takeover. */
@ApplicationScoped
public class AccountChanges {
    @Inject
    SignIn signIn;

    @Inject
    Users users;

    @Inject
    Passwords passwords;

    @Inject
    Credentials credentials;

    @Inject
    Transactions transactions;

    @Inject
    Recovery recovery;

    @Inject
    AccountLinks links;

    @Inject
    Membership memberAdministration;

    /** Revokes every session and token except the one in use, and returns the updated member. */
    public User changePassword(Credential inUse, String current, String replacement, Caller caller) {
        Problems problems = new Problems();
        AccountRules.checkPassword(replacement, "new_password", problems);
        confirmPassword(inUse.user(), current, "current_password", caller, problems);
        String hash = passwords.hash(replacement);
        return transactions.call(() -> {
            User user = users.lockAndRecheckAccess(inUse.user());
            user.changePassword(hash);
            credentials.revokeAllBut(inUse);
            return user;
        });
    }

    public void changeEmail(User user, String email, String password, Caller caller) {
        Problems problems = new Problems();
        AccountRules.checkEmail(email.strip(), problems);
        confirmPassword(user, password, "password", caller, problems);
        transactions.run(() -> {
            User changed = users.changeEmail(user, email.strip());
            links.expireAllFor(changed);
            recovery.queueVerificationEmail(changed);
        });
    }

    public void deleteAccount(User user, String password, Caller caller) {
        confirmPassword(user, password, "password", caller, new Problems());
        memberAdministration.delete(user, user);
    }

    private void confirmPassword(User user, String password, String field, Caller caller, Problems problems) {
        try {
            signIn.authenticate(user.username(), password, caller);
        } catch (Refusal.BadCredentials | Refusal.Invalid wrong) {
            problems.add(field, "That is not your current password");
        }
        problems.refuseIfAny();
    }
}
