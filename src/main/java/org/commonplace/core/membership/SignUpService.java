package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals.MemberJoined;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.UsernameSuggester;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.signin.PasswordHasher;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Texts;

/** Creates accounts, as far as the site's sign-up mode allows. */
@ApplicationScoped
public class SignUpService {
    @Inject
    Settings settings;

    @Inject
    UserService users;

    @Inject
    InviteService invites;

    @Inject
    PasswordHasher passwords;

    @Inject
    Clock clock;

    @Inject
    TransactionRunner transactions;

    @Inject
    SiteProfileService site;

    @Inject
    AccountRecoveryService recovery;

    @Inject
    Event<MemberJoined> joined;

    @Inject
    SitePolicyService policies;

    /** All but the email address and the password may be empty. An unknown time zone is ignored, because a script fills it in. */
    public record Request(
            String username,
            String email,
            String password,
            String invite,
            String displayName,
            String timeZone,
            String browserLanguage) {
        public Request(String username, String email, String password, String invite) {
            this(username, email, password, invite, "", "", "");
        }
    }

    public User register(Request request) {
        return register(request, user -> {});
    }

    /** Like {@link #register}, but the first admin's account also makes the site private, until that admin is asked, and gives it their language. */
    public User registerAndStartSetUp(Request request) {
        return register(request, this::startSetUp);
    }

    /**
     * Like {@link #registerAndStartSetUp}, for a person who signs in another way, which {@code afterCreate} must store. The request's
     * values are valid already. A number is appended to a user name that is taken.
     */
    public User registerWithoutPassword(Request request, boolean ignoreSignUpMode, Consumer<User> afterCreate) {
        Optional<Invite> invite = ignoreSignUpMode ? findInvite(request.invite()) : checkAllowed(request.invite());
        // No password matches this. It is random, because links and cookies are bound to an account's hash.
        String hash = "!" + Secrets.random(128);
        boolean admin = invite.filter(Invite::isForAdmin).isPresent();
        return insert(
                () -> new User(
                        users.availableUsername(request.username()), request.email(), hash, admin, clock.instant()),
                request,
                invite,
                afterCreate.andThen(this::startSetUp));
    }

    private void startSetUp(User user) {
        if (user.isAdmin()) {
            policies.makePrivateUnlessChosen();
            user.messageLanguage().ifPresent(site::changeLanguage);
        }
    }

    private Optional<Invite> findInvite(String secret) {
        return Optional.of(secret.strip()).filter(text -> !text.isEmpty()).map(invites::find);
    }

    /** Returns a free user name for a person's name, if the visitor may sign up. */
    public Optional<String> suggestUsername(String invite, String displayName) {
        checkAllowed(invite);
        return UsernameSuggester.fromName(displayName).map(users::availableUsername);
    }

    private User register(Request request, Consumer<User> afterCreate) {
        Optional<Invite> invite = checkAllowed(request.invite());
        return create(request, invite, invite.filter(Invite::isForAdmin).isPresent(), afterCreate);
    }

    /** Rejects a visitor who may not sign up. Otherwise returns their invite, if they have one. */
    public Optional<Invite> checkAllowed(String secret) {
        Optional<Invite> invite = findInvite(secret);
        SignUpMode mode = site.signUpMode(site.load());
        if (mode == SignUpMode.CLOSED && invite.filter(Invite::isForAdmin).isEmpty()) {
            throw new Refusal.SignUpClosed(msg("Sign-up is closed on this site"));
        }
        if (mode == SignUpMode.INVITE && invite.isEmpty()) {
            throw new Refusal.SignUpClosed(
                    msg("Sign-up on this site is by invitation. Ask an admin for an invite link"));
        }
        return invite;
    }

    /** If the site has no admin, creates the one in the settings. If the settings name none, returns the secret of a set-up link. */
    public Optional<String> ensureAdmin() {
        if (users.hasAdmin()) {
            return Optional.empty();
        }
        Settings.FirstAdmin admin = settings.firstAdmin().orElse(null);
        if (admin == null) {
            return Optional.of(invites.issue(null, InviteService.Terms.FOR_ONE).secret());
        }
        try {
            create(
                    new Request(admin.username(), admin.email(), admin.password(), ""),
                    Optional.empty(),
                    true,
                    user -> {});
        } catch (Refusal refusal) {
            // Another node that starts at the same moment may have made the same admin.
            if (!users.hasAdmin()) {
                String field =
                        refusal.problems().asMap().keySet().stream().findFirst().orElse("username");
                throw new SetupException(
                        "COMMONPLACE_ADMIN_%s is not usable. %s."
                                .formatted(field.toUpperCase(Locale.ROOT), refusal.getMessage()),
                        refusal);
            }
        }
        return Optional.empty();
    }

    /** Runs {@code afterCreate} in the transaction that creates the account. */
    User create(Request request, Optional<Invite> invite, boolean admin, Consumer<User> afterCreate) {
        String email = request.email().strip();
        String chosen = request.username().strip();
        Problems problems = new Problems();
        if (!chosen.isEmpty()) {
            AccountValidator.checkUsername(chosen, problems);
        }
        String name = Texts.oneLine(request.displayName());
        AccountValidator.checkDisplayName(name, problems);
        AccountValidator.checkEmail(email, problems);
        AccountValidator.checkPassword(request.password(), "password", problems);
        problems.refuseIfAny();

        String hash = passwords.hash(request.password());
        String stem = chosen.isEmpty()
                ? UsernameSuggester.fromName(name).orElseGet(() -> AccountValidator.usernameFromEmail(email))
                : chosen;

        return insert(
                () -> new User(
                        chosen.isEmpty() ? users.availableUsername(stem) : chosen, email, hash, admin, clock.instant()),
                request,
                invite,
                afterCreate);
    }

    private User insert(Supplier<User> account, Request request, Optional<Invite> invite, Consumer<User> afterCreate) {
        String name = Texts.oneLine(request.displayName());
        return transactions.call(() -> {
            invite.ifPresent(invites::redeem);
            User user = account.get();
            if (user.isAdmin()) {
                invites.revokeSetUpLinks();
            }

            user.updateProfile(Texts.looksEmpty(name) ? "" : name, "");
            user.setTimeZone(AccountValidator.parseTimeZone(request.timeZone()));
            user.setBrowserLanguage(request.browserLanguage());
            if (invite.filter(sent ->
                            AccountValidator.normalize(sent.email()).equals(AccountValidator.normalize(user.email())))
                    .isPresent()) {
                user.verifyEmail();
            }
            users.add(user);
            invite.ifPresent(used -> invites.addToGroups(used, user));
            afterCreate.accept(user);
            recovery.queueVerificationEmail(user);
            joined.fire(new MemberJoined(user));
            return user;
        });
    }
}
