package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals.MemberJoined;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.text.Texts;

/** Creates accounts at an admin's request, regardless of the site's sign-up mode. */
@ApplicationScoped
public class AccountProvisioning {
    private static final String GUESTS = "guests";

    @Inject
    SignUpService signUp;

    @Inject
    UserService users;

    @Inject
    AuditService audit;

    @Inject
    Clock clock;

    @Inject
    Event<MemberJoined> joined;

    public User create(User admin, SignUpService.Request request, boolean isAdmin) {
        return signUp.create(
                request,
                Optional.empty(),
                isAdmin,
                user -> audit.record(admin, isAdmin ? "member.created_as_admin" : "member.created", user.username()));
    }

    /**
     * Returns the account with an imported author's email address, or creates one that cannot sign in until an admin invites it.
     * A matching user name does not prove identity, so a number is appended to a name that is taken.
     */
    @Transactional
    public User findOrCreateAuthor(User admin, String login, String email, String name) {
        Problems problems = new Problems();
        AccountValidator.checkEmail(email.strip(), problems);
        String stem = AccountValidator.usernameFromLogin(login);
        String address = problems.isEmpty()
                ? email.strip()
                : stem + "." + Secrets.hash(login).substring(0, 6) + AccountValidator.IMPORTED_EMAIL_SUFFIX;
        Optional<User> known = users.byLogin(address);
        if (known.filter(user -> !user.isDormant() && !user.isEmailVerified() && !user.isAdmin())
                .isPresent()) {
            throw new Refusal.Conflict(msg(
                    "The member {member} has the address of the author {author}, but has not confirmed it. If they are the same, add --author {author}={member}",
                    known.get().username(),
                    login));
        }
        return known.orElseGet(() -> {
            User user = new User(users.availableUsername(stem), address, "", false, clock.instant());
            user.updateProfile(Texts.excerpt(Texts.oneLine(name), 79), "");
            users.add(user);
            audit.record(admin, "member.imported", user.username());
            joined.fire(new MemberJoined(user));
            return user;
        });
    }

    /** Returns the shared account that owns the imported comments of people who have no account. */
    @Transactional
    public User findOrCreateGuestAccount(User admin) {
        return findOrCreateAuthor(admin, GUESTS, "", "Guests of an imported blog");
    }
}
