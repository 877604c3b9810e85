package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Issues and validates the links that reset a password, verify an email address or sign in. */
@ApplicationScoped
@Transactional
public class AccountLinkService {
    private static final int MAX_PER_HOUR = 5;

    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    Clock clock;

    IssuedSecret issue(User user, AccountLink.Purpose purpose, Duration lifetime, @Nullable User admin) {
        IssuedSecret secret =
                new IssuedSecret(Secrets.random(128), clock.instant().plus(lifetime));
        em.persist(new AccountLink(user, purpose, secret, admin, clock.instant()));
        return secret;
    }

    /** Limits the emailed links per hour, so that nobody can use the site to flood a mailbox. */
    boolean isRateLimited(User user, AccountLink.Purpose purpose) {
        return new Select<>(em, AccountLink.class)
                        .where(
                                "e.userId = :user and e.purpose = :purpose and e.issuedBy is null and e.createdAt > :since",
                                Map.of(
                                        "user",
                                        user.id(),
                                        "purpose",
                                        purpose,
                                        "since",
                                        clock.instant().minus(Duration.ofHours(1))))
                        .count()
                >= MAX_PER_HOUR;
    }

    void delete(IssuedSecret link) {
        Queries.update(
                em,
                "delete from AccountLink l where l.secretHash = :hash",
                Map.of("hash", Secrets.hash(link.secret())));
    }

    /** Ends a link after its one use. The caller has locked its member, so a second use at the same moment waits and then fails here. */
    void useUp(String secret) {
        if (Queries.update(
                        em,
                        "update AccountLink l set l.expiresAt = l.createdAt where l.secretHash = :hash and l.expiresAt > :now",
                        Map.of("hash", Secrets.hash(secret.strip()), "now", clock.instant()))
                == 0) {
            throw invalidLink();
        }
    }

    void expireAllFor(User member) {
        expire("l.userId", member);
    }

    void expireAllIssuedBy(User admin) {
        expire("l.issuedBy", admin);
    }

    /** Validates the link and returns its member. Locks the member's row, so that two uses of the link cannot run at once. */
    User lockUserOf(AccountLink.Purpose purpose, String secret) {
        return new Select<>(em, AccountLink.class)
                .where(
                        "e.secretHash = :hash and e.purpose = :purpose and e.expiresAt > :now",
                        Map.of("hash", Secrets.hash(secret.strip()), "purpose", purpose, "now", clock.instant()))
                .first()
                .flatMap(link -> Optional.of(users.lock(link.userId())).filter(link::isValidFor))
                .orElseThrow(AccountLinkService::invalidLink);
    }

    private static Refusal invalidLink() {
        return new Refusal.Invalid(
                "token",
                msg("This link is not valid: it has been used, has expired or is mistyped. Ask for a new one"));
    }

    /** The links are expired and not deleted, so that they still count towards the hourly rate limit. */
    private void expire(String column, User user) {
        Queries.update(
                em,
                "update AccountLink l set l.expiresAt = l.createdAt where " + column + " = :user",
                Map.of("user", user.id()));
    }
}
