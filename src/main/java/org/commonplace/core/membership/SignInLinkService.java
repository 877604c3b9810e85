package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.account.User;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.signin.SignInCaller;

/** Lets a member sign in with an emailed link instead of a password. */
@ApplicationScoped
public class SignInLinkService {
    private static final int MAX_NEXT_LENGTH = 1000;

    @Inject
    AccountLinkService links;

    @Inject
    AccountRecoveryService recovery;

    @Inject
    Jobs jobs;

    @Inject
    Event<AccountSignals.MemberChanged> changed;

    /** Does the same work for every address, so that neither the response nor its timing reveals who is a member. */
    public void request(String email, String next, SignInCaller caller) {
        recovery.checkLinkRequest(email, caller, "sign-in link", msg("Too many sign-in links have been asked for"));
        // Admins can read a failed job, so an unlisted entry's key is left out. Its link needs no sign-in.
        String path = next.length() > MAX_NEXT_LENGTH || next.contains("key=") ? "" : next;
        jobs.add(AccountEmailSender.SignInEmailJob.TYPE, email.strip() + " " + path);
    }

    /** Returns the link's member, and leaves the link valid. */
    public User peek(String secret) {
        return links.lockUserOf(AccountLink.Purpose.SIGN_IN, secret);
    }

    /** Uses the link up. That also confirms the member's address, because only its owner has received the link. */
    @Transactional
    public User redeem(String secret) {
        User member = peek(secret);
        links.useUp(secret);
        if (!member.isEmailVerified()) {
            member.verifyEmail();
            changed.fire(new AccountSignals.MemberChanged(member));
        }
        return member;
    }
}
