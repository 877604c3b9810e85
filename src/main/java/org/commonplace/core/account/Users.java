package org.commonplace.core.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Texts;

/** Finds members and keeps their profiles. */
@ApplicationScoped
@Transactional
public class Users {
    @PersistenceContext
    EntityManager em;

    public User named(String username) {
        return byKey("usernameKey", username).orElseThrow(Refusal.Missing::new);
    }

    /** Finds a member by what they sign in with: a user name or an e-mail address. */
    public Optional<User> byLogin(String login) {
        return byKey(login.contains("@") ? "emailKey" : "usernameKey", login);
    }

    public Listing<User> list(Paging paging) {
        return new Select<>(em, User.class).page(paging, "createdAt", user -> new Cursor(user.createdAt(), user.id()));
    }

    public boolean hasAdmin() {
        return new Select<>(em, User.class)
                .where("e.admin = true", Map.of())
                .first()
                .isPresent();
    }

    /** Changes what is given, and returns the member as they now are. */
    public User describe(User user, Optional<String> displayName, Optional<String> bio) {
        User current = locked(user);
        String name = displayName.map(Texts::oneLine).orElse(current.displayName());
        String about = bio.map(String::strip).orElse(current.bio());
        new Problems()
                .checkLength(name, 80, "display_name", "Name")
                .checkLength(about, 1000, "bio", "About you")
                .refuseIfAny();
        current.describe(name, about);
        return current;
    }

    void add(User user) {
        checkFree(user.username(), user.email());
        write(() -> em.persist(user));
    }

    void checkFree(String username, String email) {
        Problems taken = new Problems()
                .check(byLogin(email).isEmpty(), "email", "That e-mail address already has an account")
                .check(byLogin(username).isEmpty(), "username", "That user name is taken");
        if (!taken.isEmpty()) {
            throw new Refusal.Taken(taken);
        }
    }

    void changeEmail(User user, String email) {
        if (byLogin(email).filter(owner -> owner.id() != user.id()).isPresent()) {
            throw new Refusal.Taken(new Problems().add("email", "That e-mail address already has an account"));
        }
        write(() -> lockedWithSamePassword(user).changeEmail(email));
    }

    /** Locked, so that saving a profile cannot write back a password that another request has just replaced. */
    User locked(User user) {
        return em.find(User.class, user.id(), LockModeType.PESSIMISTIC_WRITE);
    }

    /** Whatever was allowed on the strength of a password must not go through once that has been changed. */
    User lockedWithSamePassword(User user) {
        User current = locked(user);
        if (!current.passwordHash().equals(user.passwordHash())) {
            throw new Refusal.BadCredentials();
        }
        return current;
    }

    private void write(Runnable change) {
        try {
            change.run();
            em.flush();
        } catch (PersistenceException e) {
            if (SqlFailures.isDuplicate(e)) {
                throw new Refusal.Taken(
                        new Problems().add("email", "That e-mail address or user name has just been taken"));
            }
            throw e;
        }
    }

    private Optional<User> byKey(String column, String value) {
        return new Select<>(em, User.class)
                .where("e." + column + " = :key", Map.of("key", AccountRules.key(value)))
                .first();
    }
}
