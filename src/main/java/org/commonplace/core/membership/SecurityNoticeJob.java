package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Email;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.signin.SignInMethodChanged;
import org.commonplace.core.signin.SignInRateLimiter;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.TransactionRunner;

/** Emails a member about a change in how they sign in. Its subject has the address at the time of the change, which an intruder may replace. */
@ApplicationScoped
public class SecurityNoticeJob implements JobHandler {
    private static final String TYPE = "mail.security";
    private static final int MAX_UNCONFIRMED_PER_HOUR = 10;

    @Inject
    Jobs jobs;

    @Inject
    Mailer mailer;

    @Inject
    UserService users;

    @Inject
    SiteProfileService site;

    @Inject
    LanguageService languages;

    @Inject
    AccountUrls urls;

    @Inject
    TransactionRunner transactions;

    @Inject
    SignInRateLimiter rateLimiter;

    @Inject
    Signer signer;

    void queue(@Observes SignInMethodChanged event) {
        User member = event.member();
        if (mailer.isAvailable() && member.canReceiveEmail() && isWithinLimit(member)) {
            jobs.add(TYPE, event.change().name() + " " + member.id() + " " + member.email());
        }
    }

    /** An address that is not confirmed may be a stranger's, whose mailbox a member must not be able to flood. */
    private boolean isWithinLimit(User member) {
        return member.isEmailVerified()
                || rateLimiter.recordIfFewerThan(
                        MAX_UNCONFIRMED_PER_HOUR, signer.sign(TYPE, AccountValidator.normalize(member.email())));
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void run(String subject) {
        String[] parts = subject.split(" ", 3);
        transactions
                .call(() -> users.byId(Long.parseLong(parts[1]))
                        .map(member -> compose(member, parts[2], SignInMethodChanged.Change.valueOf(parts[0]))))
                .ifPresent(mailer::send);
    }

    private Email compose(User member, String address, SignInMethodChanged.Change change) {
        String name = site.load().name();
        return languages.email(
                address,
                member.messageLanguage(),
                msg("Security notice from {site}", name),
                msg("""
                This is about signing in to the account {username} at {site}.

                {change}

                If that was you, there is nothing to do. If not, change your password, tell an admin, and check the ways to sign in:

                {url}
                """, member.username(), name, change.description(), urls.security()));
    }
}
