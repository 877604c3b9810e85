package org.commonplace.core.signin;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.core.account.User;
import org.commonplace.core.i18n.Message;

/** The CDI event for a change in how a member signs in. It is fired inside the transaction of the change. */
public record SignInMethodChanged(User member, Change change) {
    /** Create it before the password changes. */
    public static SignInMethodChanged newPasswordOf(User member) {
        return new SignInMethodChanged(member, member.hasPassword() ? Change.PASSWORD_CHANGED : Change.PASSWORD_SET);
    }

    /** The names are stored in queued jobs, so they must never change. */
    public enum Change {
        EMAIL_CHANGED(mark("The account’s e-mail address was changed, so this is the last message to this one.")),
        PASSWORD_SET(mark("The account had no password, and now has one.")),
        PASSWORD_CHANGED(mark("The password was changed.")),
        PASSKEY_ADDED(mark("A passkey was added.")),
        PASSKEY_REMOVED(mark("A passkey was removed.")),
        TOTP_ENABLED(mark("An authenticator app was set up. Signing in now asks for its code.")),
        TOTP_DISABLED(mark("The authenticator app was removed. Signing in no longer asks for a code.")),
        TOTP_RESET(mark("The site’s operator removed the authenticator app. Signing in no longer asks for a code.")),
        RECOVERY_CODES_REPLACED(mark("New recovery codes were made. The old ones no longer work.")),
        RECOVERY_CODE_USED(mark("A recovery code was used.")),
        CODES_GUESSED(mark(
                "Several wrong codes were entered. Whoever entered them had passed the first step of signing in.")),
        IDENTITY_LINKED(mark("An account for single sign-on was linked.")),
        IDENTITY_UNLINKED(mark("An account for single sign-on was unlinked."));

        private final String description;

        Change(String description) {
            this.description = description;
        }

        public Message description() {
            return Message.lookUp(description);
        }
    }
}
