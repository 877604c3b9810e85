package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.mail.Email;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.TransactionRunner;

/** Sends reset, sign-in, verification and invite emails from jobs. Each link is created when its email is sent, so its lifetime starts then. */
@ApplicationScoped
public class AccountEmailSender {
    @Inject
    UserService users;

    @Inject
    AccountLinkService links;

    @Inject
    InviteService invites;

    @Inject
    AccountUrls urls;

    @Inject
    SiteProfileService site;

    @Inject
    LanguageService languages;

    @Inject
    Mailer mailer;

    @Inject
    TransactionRunner transactions;

    void sendReset(String email) {
        String name = siteName();
        users.byLogin(email)
                .ifPresent(user -> send(
                        user,
                        AccountLink.Purpose.RESET,
                        Duration.ofHours(1),
                        secret -> compose(
                                user.email(),
                                user.messageLanguage(),
                                msg("Reset your password at {site}", name),
                                msg("""
                        Someone asked to reset the password of {username} at {site}.
                        To choose a new one, open this link within an hour. It works once.

                        {url}

                        If that was not you, do nothing: your password stays as it is.
                        """, user.username(), name, urls.reset(secret)))));
    }

    void sendSignInLink(String email, String next) {
        String name = siteName();
        users.byLogin(email)
                .ifPresent(user -> send(
                        user,
                        AccountLink.Purpose.SIGN_IN,
                        Duration.ofMinutes(15),
                        secret -> compose(
                                user.email(),
                                user.messageLanguage(),
                                msg("Sign in to {site}", name),
                                msg("""
                                        To sign in to {site} as {username}, open this link within 15 minutes. It works once.

                                        {url}

                                        If you did not ask for it, do nothing. Do not pass it on: whoever has it can use your account.
                                        """, name, user.username(), urls.signIn(secret, next)))));
    }

    void sendVerification(long userId) {
        String name = siteName();
        users.byId(userId)
                .filter(user -> !user.isEmailVerified())
                .ifPresent(user -> send(
                        user,
                        AccountLink.Purpose.VERIFY,
                        Duration.ofDays(7),
                        secret -> compose(
                                user.email(),
                                user.messageLanguage(),
                                msg("Confirm your address at {site}", name),
                                msg("""
                        This address was given for the account {username} at {site}.
                        If that is you, open this link within 7 days to confirm it.

                        {url}

                        If not, do nothing: no notifications go to an address that is not confirmed.
                        """, user.username(), name, urls.verification(secret)))));
    }

    void sendInvite(long inviteId) {
        String name = siteName();
        invites.renew(inviteId).ifPresent(invite -> {
            Object inviter = invite.inviter().isOperator()
                    ? msg("The site's operator")
                    : invite.inviter().name();
            Message subject = msg("{inviter} invites you to {site}", inviter, name);
            mailer.send(compose(
                    invite.email(), Optional.empty(), subject, msg("""
                    {inviter} invites you to join {site}.
                    To make your account, open this link within 7 days. It works once.

                    {url}
                    """, inviter, name, urls.invite(invite.secret()))));
        });
    }

    /** Choosing the language may read the site's profile, and a job needs a transaction even to read. */
    private Email compose(String to, Optional<String> language, Message subject, Message body) {
        return transactions.call(() -> languages.email(to, language, subject, body));
    }

    private String siteName() {
        return transactions.call(site::load).name();
    }

    private void send(User user, AccountLink.Purpose purpose, Duration lifetime, Function<String, Email> composeEmail) {
        if (user.isDisabled() || user.isDormant() || !user.canReceiveEmail() || links.isRateLimited(user, purpose)) {
            return;
        }
        IssuedSecret link = links.issue(user, purpose, lifetime, null);
        try {
            mailer.send(composeEmail.apply(link.secret()));
        } catch (RuntimeException failure) {
            links.delete(link); // Otherwise the job's retries would use up the hourly rate limit.
            throw failure;
        }
    }

    @ApplicationScoped
    public static class ResetEmailJob implements JobHandler {
        static final String TYPE = "mail.reset";

        @Inject
        AccountEmailSender sender;

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void run(String email) {
            sender.sendReset(email);
        }
    }

    @ApplicationScoped
    public static class VerificationEmailJob implements JobHandler {
        static final String TYPE = "mail.verification";

        @Inject
        AccountEmailSender sender;

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void run(String userId) {
            sender.sendVerification(Long.parseLong(userId));
        }
    }

    @ApplicationScoped
    public static class InviteEmailJob implements JobHandler {
        static final String TYPE = "mail.invite";

        @Inject
        AccountEmailSender sender;

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void run(String inviteId) {
            sender.sendInvite(Long.parseLong(inviteId));
        }
    }

    /** Its subject is the email address, a space, and the address to go to afterwards. */
    @ApplicationScoped
    public static class SignInEmailJob implements JobHandler {
        static final String TYPE = "mail.sign_in";

        @Inject
        AccountEmailSender sender;

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void run(String subject) {
            String[] parts = subject.split(" ", 2);
            sender.sendSignInLink(parts[0], parts[1]);
        }
    }
}
